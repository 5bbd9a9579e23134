// How the readers remark on a file or refuse it. They throw, which keeps them plain;
// CatchReadErrors() is their border, where the error gets the file's name and becomes a status.
#pragma once

#include <cstdint>
#include <filesystem>
#include <new>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "absl/status/status.h"
#include "absl/strings/str_cat.h"
#include "base/message.h"

namespace eulerank {

inline constexpr std::size_t kMaxRowBytes = std::size_t{16} << 20;
inline constexpr int kMaxNesting = 1000;

struct ReadError {
  Message problem;
  absl::StatusCode code = absl::StatusCode::kInvalidArgument;
};

// `line` counts from 1; 0 is for a fault of the whole file.
template <absl::StatusCode kCode = absl::StatusCode::kInvalidArgument>
[[noreturn]] void Refuse(std::uint64_t line, const auto&... parts) {
  throw ReadError{Message(line > 0 ? absl::StrCat("line ", line, ": ") : "", parts...), kCode};
}

[[noreturn]] void RefusePastLimit(std::uint64_t line, const auto&... parts) {
  Refuse<absl::StatusCode::kResourceExhausted>(line, "past the limit of ", parts...);
}

[[noreturn]] inline void RefuseUndirected(std::uint64_t line, const std::string& evidence) {
  Refuse(line, "the graph is undirected (", evidence,
         "), so it has no hierarchy. If its rows do run from source to target, pass ",
         Option::On("as_directed"));
}

// A sentence without its final stop. test_recipes.py checks that the page has the heading.
inline std::string SeeRecipe(const char* heading) {
  return absl::StrCat("To convert it, see \"", heading, "\" in docs/recipes.md");
}

[[noreturn]] inline void RefuseFormat(const char* what, const std::string& remedy) {
  Refuse(0, "this is ", what, ", which is not read. ", remedy);
}

[[noreturn]] inline void RefuseSecondGraph(std::uint64_t line) {
  Refuse(line, "the file is ambiguous: a second graph starts here. Save the one that you mean");
}

inline Message SourceAndTarget() { return {Option{"source"}, " and ", Option{"target"}}; }
inline Message SourceAndTarget(const std::string& source, const std::string& target) {
  return {Option{"source", source}, " ", Option{"target", target}};
}

// A piece of the input for a message: in quotes, short, in UTF-8 and without control characters.
std::string Excerpt(std::string_view text);

// `read` returns a Status or StatusOr.
template <typename Read>
std::invoke_result_t<Read> CatchReadErrors(const std::filesystem::path& path, Read read) {
  const std::string name = path == "-" ? "standard input" : path.string();
  try {
    return read();
  } catch (const ReadError& error) {
    return Prefixed(name, error.problem.ToStatus(error.code));
  } catch (const std::bad_alloc&) {
    return Prefixed(name, OutOfMemory());
  }
}

// What the summary says besides the counts.
struct Remarks {
  std::vector<std::string> notes;  // on what was done
  std::vector<Message> warnings;   // sentences on what may not have been meant

  void Note(const auto&... parts) { notes.push_back(absl::StrCat(parts...)); }
  void Warn(const auto&... parts) { warnings.emplace_back(parts...); }
};

}  // namespace eulerank
