// Errors and warnings. They name the options that they concern, and leave it to each front end to
// spell those: as flags, as Python's keywords or as the keys of a config.
#pragma once

#include <string>
#include <vector>

#include "absl/functional/function_ref.h"
#include "absl/status/status.h"
#include "absl/strings/str_cat.h"

namespace eulerank {

// An option that a message speaks of, by its key in a config.
struct Option {
  enum Kind { kValued, kOn, kOff };

  static Option On(std::string name) { return {std::move(name), "", kOn}; }
  static Option Off(std::string name) { return {std::move(name), "", kOff}; }

  std::string name;
  std::string value = {};  // to give it, if the message says: a word, a number or text in quotes
  Kind kind = kValued;
};

// What a caller may need to tell apart, beyond the code of a status.
enum class Cause { kOther, kOutOfMemory, kIgnoredWeights, kMergedRepeats };

using Spelling = absl::FunctionRef<std::string(const Option&)>;

// The library's own spelling, which is also a config's: `source`, `header: false`.
std::string AsKey(const Option& option);

class Message {
 public:
  // From options, other messages, and whatever StrCat() takes.
  Message(const auto&... parts) {  // NOLINT(google-explicit-constructor): text is a message
    (Append(parts), ...);
  }

  // A status carries its message whole, as long as nothing builds another from its text.
  static Message Of(const absl::Status& status);
  absl::Status ToStatus(absl::StatusCode code = absl::StatusCode::kInvalidArgument) const;

  std::string Text(Spelling spell = AsKey) const;
  Cause cause() const { return cause_; }

  void Append(const Message& other);
  void Append(const Option& option);
  void Append(Cause cause) { cause_ = cause; }
  void Append(const auto& text) { absl::StrAppend(&text_, text); }

 private:
  struct Mention {
    std::size_t place;  // in the text
    Option option;
  };

  std::string text_;  // with the options as keys
  std::vector<Mention> mentions_;
  Cause cause_ = Cause::kOther;
};

// The same error, after the name of a file or the like.
inline absl::Status Prefixed(const std::string& prefix, const absl::Status& error) {
  return Message(prefix, ": ", Message::Of(error)).ToStatus(error.code());
}

inline absl::Status OutOfMemory() {
  return Message(Cause::kOutOfMemory, "out of memory")
      .ToStatus(absl::StatusCode::kResourceExhausted);
}

}  // namespace eulerank
