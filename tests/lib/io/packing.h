#pragma once

#include <archive.h>
#include <archive_entry.h>

#include <string>
#include <vector>

namespace eulerank::test {

using Members = std::vector<std::pair<const char*, std::string>>;

inline std::string Packed(int format, int filter, const Members& members) {
  std::string bytes(1 << 20, '\0');
  std::size_t size = 0;
  archive* out = archive_write_new();
  archive_write_set_format(out, format);
  archive_write_add_filter(out, filter);
  archive_write_set_bytes_in_last_block(out, 1);
  archive_write_open_memory(out, bytes.data(), bytes.size(), &size);
  for (const auto& [name, content] : members) {
    archive_entry* entry = archive_entry_new();
    archive_entry_set_pathname(entry, name);
    archive_entry_set_filetype(entry, AE_IFREG);
    archive_entry_set_size(entry, std::ssize(content));
    archive_write_header(out, entry);
    archive_write_data(out, content.data(), content.size());
    archive_entry_free(entry);
  }
  archive_write_free(out);
  bytes.resize(size);
  return bytes;
}

}  // namespace eulerank::test
