#include "io/formats/table_body.h"

#include <utility>

#include "base/parallel.h"
#include "io/table/fields.h"

namespace eulerank {
namespace {

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
constexpr std::size_t kChunkBytes = 64;  // so that small inputs meet the borders
#else
constexpr std::size_t kChunkBytes = 128 << 10;
#endif

struct Chunk {
  ScratchVector<char> padded;
  std::optional<EdgeBatch> edges;

  std::string_view text() const { return {padded.data(), padded.size() - kTextPadding}; }
};

// Whole lines; none at the end. A line past the limit is cut, and ends the batch, to be refused.
std::vector<Chunk> NextBatch(ByteStream& stream) {
  std::vector<Chunk> batch;
  for (std::size_t size = kChunkBytes;
       batch.size() < 4 * ThreadCount() && !stream.Peek(size).empty();) {
    const std::string_view text = stream.Peek(size);
    const std::size_t whole = text.size() < size ? text.size() : WholeLines(text);
    if (whole == 0 && size <= kMaxRowBytes) {
      size *= 2;
      continue;
    }
    ScratchVector<char>& padded = batch.emplace_back().padded;
    padded.resize((whole == 0 ? size : whole) + kTextPadding);
    stream.Skip(text.copy(padded.data(), padded.size() - kTextPadding));
    std::fill(padded.end() - kTextPadding, padded.end(), '\n');
    if (std::exchange(size, kChunkBytes) > kMaxRowBytes) break;
  }
  return batch;
}

}  // namespace

void ReadTableBody(ByteStream& stream, const TableBody& body, EdgeCollector& edges,
                   absl::FunctionRef<bool(RowScanner&)> take_row) {
  edges.weights.delimiter = body.delimiter;
  std::uint64_t line = body.first_line;
  std::string open_row;  // has a quote that goes on in the next chunk
  const auto take = [&](Chunk& chunk) {
    if (chunk.edges && open_row.empty() && chunk.text().size() <= kMaxRowBytes) {
      const std::uint64_t first_line = std::exchange(line, line + chunk.edges->lines);
      return edges.Add(*std::move(chunk.edges), first_line);
    }
    // Only the first line of a chunk can be that long.
    if (FirstLine(chunk.text()).size() > kMaxRowBytes)
      RefusePastLimit(line, kMaxRowBytes, " bytes in a row");
    open_row += chunk.text();
    RowScanner scanner(open_row, body.delimiter, line);
    while (!scanner.rest().empty() && take_row(scanner)) continue;
    line = scanner.line();
    open_row.erase(0, open_row.size() - scanner.rest().size());
    if (open_row.size() > kMaxRowBytes)
      RefusePastLimit(line, kMaxRowBytes, " bytes in a row: is a quote left open?");
  };

  for (std::vector<Chunk> batch = NextBatch(stream), next; !batch.empty();
       batch = std::exchange(next, {})) {
    const auto parse = [&](std::size_t i) {
      batch[i].edges = ParsePlainRows(batch[i].text(), body.delimiter, *body.plain);
    };
    ParallelInvoke([&] { next = NextBatch(stream); },
                   [&] { ParallelFor(body.plain ? batch.size() : 0, 1, parse); });
    std::ranges::for_each(batch, take);
  }
  if (!open_row.empty()) Refuse(line, "a quote is opened and never closed: is the file cut off?");
}

void ForEachRow(ByteStream& stream, const TableBody& body, EdgeCollector& edges,
                absl::FunctionRef<void(Row&)> take) {
  Row row;
  ReadTableBody(stream, body, edges, [&](RowScanner& scanner) {
    const std::string_view comment =
        body.lettered_comments && scanner.rest().starts_with('c') ? "c" : scanner.PeekComment();
    if (!comment.empty() && !(body.marked_names && MayBeName(comment))) {
      scanner.SkipLine();
      return true;
    }
    if (!scanner.Next(row)) return false;
    if (Has(row.text, '\0')) Refuse(row.line, "a zero byte: the file is damaged");
    if (row.width() > 0 || body.empty_rows) take(row);
    return true;
  });
}

}  // namespace eulerank
