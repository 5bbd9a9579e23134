#include "io/formats/table_body.h"

#include <oneapi/tbb/parallel_invoke.h>

#include <utility>

#include "base/parallel.h"
#include "io/formats/integer_pairs.h"
#include "io/read_error.h"

namespace eulerank {
namespace {

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
constexpr std::size_t kChunkBytes = 64;  // so that small inputs meet the borders
#else
constexpr std::size_t kChunkBytes = 128 << 10;
#endif

// How much of `text` is whole lines. A CR at the very end may be the first half of a CR LF.
std::size_t WholeLines(std::string_view text) {
  if (text.ends_with('\r')) text.remove_suffix(1);
  return text.find_last_of("\r\n") + 1;
}

struct Chunk {
  ScratchVector<char> padded;
  std::optional<IntegerPairs> pairs;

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

std::string_view PeekLines(ByteStream& stream) {
  // On past a long preamble of comments, until the start ends in a line that is none.
  for (std::size_t size = 64 << 10;; size *= 4) {
    std::string_view start = stream.Peek(size);
    if (start.size() < size) return start;
    start = start.substr(0, WholeLines(start));
    const std::size_t last = start.find_last_of("\r\n", start.find_last_not_of("\r\n")) + 1;
    if (size >= kMaxRowBytes || (start.size() > size / 2 && !StartsLikeComment(start.substr(last))))
      return start;
  }
}

void ReadTableBody(ByteStream& stream, const TableBody& body, EdgeCollector& edges) {
  std::uint64_t line = body.first_line;
  std::string open_row;  // has a quote that goes on in the next chunk
  const auto take = [&](Chunk& chunk) {
    if (chunk.pairs && open_row.empty() && chunk.text().size() <= kMaxRowBytes) {
      line += chunk.pairs->lines;
      return edges.Add(std::move(chunk.pairs->edges));
    }
    open_row += chunk.text();
    RowScanner scanner(open_row, body.delimiter, line);
    do {
      if (scanner.PeekLine().size() > kMaxRowBytes)
        RefusePastLimit(scanner.line(), kMaxRowBytes, " bytes in a row");
    } while (!scanner.rest().empty() && body.take_row(scanner));
    line = scanner.line();
    open_row.erase(0, open_row.size() - scanner.rest().size());
    if (open_row.size() > kMaxRowBytes)
      RefusePastLimit(line, kMaxRowBytes, " bytes in a row: is a quote left open?");
  };

  ChunkReader reader(stream);
  for (std::vector<Chunk> batch = reader.NextBatch(), next; !batch.empty();
       batch = std::exchange(next, {})) {
    tbb::parallel_invoke([&] { next = reader.NextBatch(); },
                         [&] {
                           ParallelFor(body.fast ? batch.size() : 0, 1, [&](std::size_t i) {
                             batch[i].pairs = ParseIntegerPairs(batch[i].text(), body.delimiter,
                                                                body.least, body.most);
                           });
                         });
    std::ranges::for_each(batch, take);
  }
  if (!open_row.empty()) Refuse(line, "a quote is opened and never closed: is the file cut off?");
}

}  // namespace eulerank
