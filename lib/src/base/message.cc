#include "base/message.h"

#include <iomanip>
#include <sstream>

#include "absl/strings/cord.h"

namespace eulerank {
namespace {

constexpr const char* kPayloadOfMessage = "eulerank/message";

}  // namespace

std::string AsKey(const Option& option) {
  const char* state = option.kind == Option::kOn ? "true" : "false";
  const std::string value = option.kind == Option::kValued ? option.value : state;
  return absl::StrCat("`", option.name, value.empty() ? "" : ": ", value, "`");
}

Message Message::Of(const absl::Status& status) {
  Message message(status.message());
  std::istringstream payload{
      std::string(status.GetPayload(kPayloadOfMessage).value_or(absl::Cord()))};
  int number = 0;
  if (payload >> number) message.cause_ = static_cast<Cause>(number);
  for (Mention mention{}; payload >> mention.place >> mention.option.name >>
                          std::quoted(mention.option.value) >> number;) {
    mention.option.kind = static_cast<Option::Kind>(number);
    message.mentions_.push_back(mention);
  }
  return message;
}

absl::Status Message::ToStatus(absl::StatusCode code) const {
  absl::Status status(code, text_);
  if (cause_ == Cause::kOther && mentions_.empty()) return status;
  std::ostringstream payload;
  payload << static_cast<int>(cause_);
  for (const auto& [place, option] : mentions_)
    payload << ' ' << place << ' ' << option.name << ' ' << std::quoted(option.value) << ' '
            << option.kind;
  status.SetPayload(kPayloadOfMessage, absl::Cord(payload.str()));
  return status;
}

std::string Message::Text(Spelling spell) const {
  std::string text;
  std::size_t done = 0;
  for (const auto& [place, option] : mentions_) {
    text += text_.substr(done, place - done) + spell(option);
    done = place + AsKey(option).size();
  }
  return text + text_.substr(done);
}

void Message::Append(const Message& other) {
  for (const auto& [place, option] : other.mentions_)
    mentions_.push_back({text_.size() + place, option});
  text_ += other.text_;
  if (other.cause_ != Cause::kOther) cause_ = other.cause_;
}

void Message::Append(const Option& option) {
  mentions_.push_back({text_.size(), option});
  text_ += AsKey(option);
}

}  // namespace eulerank
