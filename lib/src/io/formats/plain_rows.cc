// The fast path of table_body.h.
#include <bit>
#include <cstring>

#include "io/formats/table_body.h"
#include "io/table/fields.h"

namespace eulerank {
namespace {

constexpr std::uint64_t kNotPlain = ~std::uint64_t{0};

constexpr std::uint64_t InEveryByte(std::uint64_t byte) { return byte * 0x0101010101010101; }

std::uint64_t EightBytes(const char* next) {
  static_assert(std::endian::native == std::endian::little);
  std::uint64_t word = 0;
  std::memcpy(&word, next, sizeof word);
  return word;
}

// Eight digits at a time, without a branch for each.
std::uint64_t TakePlainInteger(const char*& next) {
  std::uint64_t word = EightBytes(next) ^ InEveryByte('0');
  const std::uint64_t not_digits = ((word + InEveryByte(0x76)) | word) & InEveryByte(0x80);
  const int digits = std::countr_zero(not_digits) / 8;
  if (digits == 0 || (*next == '0' && digits > 1)) return kNotPlain;
  next += digits;
  word <<= 64 - 8 * digits;
  word = (word * (10 * 0x100 + 1)) >> 8 & 0x00ff00ff00ff00ff;
  word = (word * (100 * 0x10000 + 1)) >> 16 & 0x0000ffff0000ffff;
  word = (word * (10000 * 0x100000000 + 1)) >> 32;
  if (digits < 8) return word;
  for (; word < kFirstNameKey && IsDigit(*next); ++next) word = 10 * word + (*next - '0');
  return word;
}

bool IsLineEnd(char c) { return c == '\n' || c == '\r'; }

// Up to the next `stop`, tab, line end or zero byte.
std::string_view TakeUntil(const char*& next, char stop) {
  const char* start = next;
  for (std::uint64_t found = 0; found == 0; next += std::countr_zero(found) / 8) {
    const std::uint64_t word = EightBytes(next);
    const std::uint64_t others = word ^ InEveryByte(static_cast<unsigned char>(stop));
    found = (((word - InEveryByte('\r' + 1)) & ~word) | ((others - InEveryByte(1)) & ~others)) &
            InEveryByte(0x80);
  }
  return {start, next};
}

// Stops short of the delimiter if its quotes need a closer look. A dict takes the rest of the row.
std::string_view TakeField(const char*& next, char delimiter) {
  if (*next != '"')
    return Trimmed(TakeUntil(next, *next == '{' && delimiter == kBlanks ? '\n' : delimiter));
  const char* inside = next + 1;
  const std::string_view field = TakeUntil(inside, '"');
  if (*inside == '"') next = inside + 1;
  return field;
}

// Not one that may be a comment, a tuple, a number or a missing value.
bool IsOrdinaryName(std::string_view name) {
  return !name.empty() && name[0] != '[' && name[0] != '{' && !IsMissingMark(name) &&
         (static_cast<unsigned char>(name[0]) > '9' ||
          (IsDigit(name[0]) && !NumberIn<double>(name)));
}

class PlainScanner {
 public:
  PlainScanner(std::string_view text, char delimiter, const PlainForm& form)
      : next_(text.data()), end_(next_ + text.size()), delimiter_(delimiter), form_(form) {}

  std::optional<EdgeBatch> Read() {
    const std::size_t most_rows = (end_ - next_) / 4 + 1;  // "1 2\n"
    EdgeBlock edges(form_.names ? 0 : most_rows);
    Edge* edge = edges.data();
    EdgeBatch batch;
    batch.names.reserve(form_.names ? most_rows : 0);
    batch.values.reserve(form_.weighted ? most_rows / 2 : 0);
    for (; next_ < end_; ++batch.lines) {
      while (*next_ == ' ') ++next_;
      if (!IsLineEnd(*next_) &&
          !((form_.names ? TakeNames(batch) : TakeIntegers(*edge++)) && TakeRest(batch)))
        return std::nullopt;
      next_ += next_[0] == '\r' && next_[1] == '\n' ? 2 : 1;
    }
    batch.edges.assign(edges.data(), edge);
    return batch;
  }

 private:
  bool TakeDelimiter() {
    if (*next_ != delimiter_ && (delimiter_ != kBlanks || *next_ != '\t')) return false;
    for (++next_; *next_ == ' ' || (*next_ == '\t' && delimiter_ != '\t');) ++next_;
    return true;
  }

  bool TakeIntegers(Edge& edge) {
    const std::uint64_t source = TakePlainInteger(next_);
    const std::uint64_t target = TakeDelimiter() ? TakePlainInteger(next_) : kNotPlain;
    edge = {static_cast<Key>(source), static_cast<Key>(target)};
    return std::min(source, target) >= form_.least && std::max(source, target) <= form_.most;
  }

  bool TakeNames(EdgeBatch& batch) {
    const std::string_view source = batch.names.emplace_back(TakeField(next_, delimiter_));
    return IsOrdinaryName(source) && source != form_.header && TakeDelimiter() &&
           IsOrdinaryName(batch.names.emplace_back(TakeField(next_, delimiter_)));
  }

  bool TakeRest(EdgeBatch& batch) {
    std::string_view value;
    for (std::size_t c = 2; !IsLineEnd(*next_); ++c) {
      if (!TakeDelimiter()) return false;
      const std::string_view field = TakeField(next_, delimiter_);
      if (c == form_.value_column) value = field;
      if (form_.most_fields > 0 && c >= form_.most_fields && !field.empty()) return false;
    }
    // Of values that are only counted, one that is above 0 and not 1 stands for all the others.
    const bool positive = !value.empty() && value[0] >= '1' && value[0] <= '9';
    if (!form_.weighted && (value.empty() || (positive && (has_positive_ || value == "1"))))
      return true;
    has_positive_ |= positive;
    batch.values.emplace_back() = {value, batch.lines};
    return true;
  }

  const char* next_;
  const char* end_;
  char delimiter_;
  PlainForm form_;
  bool has_positive_ = false;
};

}  // namespace

[[gnu::flatten]] std::optional<EdgeBatch> ParsePlainRows(std::string_view text, char delimiter,
                                                         const PlainForm& form) {
  return PlainScanner(text, delimiter, form).Read();
}

}  // namespace eulerank
