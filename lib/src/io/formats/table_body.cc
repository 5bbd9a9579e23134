#include "io/formats/table_body.h"

#include <utility>

#include "base/parallel.h"
#include "io/read_error.h"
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

class ChunkReader {
 public:
  explicit ChunkReader(ByteStream& stream) : stream_(stream) {}

  // None at the end.
  std::vector<Chunk> NextBatch() {
    std::vector<Chunk> batch;
    while (!ended_ && batch.size() < 4 * ThreadCount()) batch.push_back({NextLines()});
    return batch;
  }

 private:
  // Stops at the limit even in the middle of a line; the reader of rows then refuses it.
  ScratchVector<char> NextLines() {
    ScratchVector<char> text(tail_.begin(), tail_.end());
    std::size_t whole = 0;
    while (whole == 0 && !ended_) {
      const std::size_t have = text.size();
      const std::size_t more = std::max(kChunkBytes, have);
      text.reserve(have + more + kTextPadding);
      text.resize(have + more);
      text.resize(have + stream_.Read(&text[have], more));
      whole = WholeLines({text.data(), text.size()});
      ended_ = text.size() < have + more || (whole == 0 && text.size() > kMaxRowBytes);
      if (ended_) whole = text.size();
    }
    tail_.assign(text.data() + whole, text.size() - whole);
    text.resize(whole);
    text.resize(whole + kTextPadding, '\n');
    return text;
  }

  ByteStream& stream_;
  std::string tail_;
  bool ended_ = false;
};

}  // namespace

void ReadTableBody(ByteStream& stream, const TableBody& body, EdgeCollector& edges,
                   absl::FunctionRef<bool(RowScanner&)> take_row) {
  edges.NoteDelimiter(body.delimiter);
  std::uint64_t line = body.first_line;
  std::string open_row;  // has a quote that goes on in the next chunk
  const auto take = [&](Chunk& chunk) {
    if (chunk.edges && open_row.empty() && chunk.text().size() <= kMaxRowBytes) {
      const std::uint64_t first_line = std::exchange(line, line + chunk.edges->lines);
      return edges.Add(*std::move(chunk.edges), first_line);
    }
    // Only the first line of a chunk can be that long.
    if (RowScanner(chunk.text(), body.delimiter).PeekLine().size() > kMaxRowBytes)
      RefusePastLimit(line, kMaxRowBytes, " bytes in a row");
    open_row += chunk.text();
    RowScanner scanner(open_row, body.delimiter, line);
    while (!scanner.rest().empty() && take_row(scanner)) {
    }
    line = scanner.line();
    open_row.erase(0, open_row.size() - scanner.rest().size());
    if (open_row.size() > kMaxRowBytes)
      RefusePastLimit(line, kMaxRowBytes, " bytes in a row: is a quote left open?");
  };

  ChunkReader reader(stream);
  for (std::vector<Chunk> batch = reader.NextBatch(), next; !batch.empty();
       batch = std::exchange(next, {})) {
    ParallelInvoke([&] { next = reader.NextBatch(); },
                   [&] {
                     ParallelFor(body.plain ? batch.size() : 0, 1, [&](std::size_t i) {
                       batch[i].edges =
                           ParsePlainRows(batch[i].text(), body.delimiter, *body.plain);
                     });
                   });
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
    take(row);
    return true;
  });
}

}  // namespace eulerank
