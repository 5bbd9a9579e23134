#include "base/message.h"

#include <gtest/gtest.h>

namespace eulerank {
namespace {

std::string InAngles(const Option& option) {
  return absl::StrCat("<", option.name, ",", option.value, ",", option.kind, ">");
}

TEST(Messages, KeepTheirOptionsThroughAStatusAndAPrefix) {
  const Message message("pass ", Option{"names", "'a \"b\"\n'"}, " or ", Option::Off("header"), 7);
  const absl::Status error = Prefixed("file", message.ToStatus(absl::StatusCode::kNotFound));
  EXPECT_TRUE(absl::IsNotFound(error));
  EXPECT_EQ(error.message(), "file: pass `names: 'a \"b\"\n'` or `header: false`7");
  EXPECT_EQ(Message::Of(error).Text(InAngles), "file: pass <names,'a \"b\"\n',0> or <header,,2>7");
}

TEST(Messages, LeaveTextThatLooksLikeAnOptionOrACause) {
  const absl::Status error = Message("`source` --source: out of memory").ToStatus();
  EXPECT_EQ(Message::Of(error).Text(InAngles), "`source` --source: out of memory");
  EXPECT_EQ(Message::Of(error).cause(), Cause::kOther);
  EXPECT_EQ(Message::Of(Prefixed("file", OutOfMemory())).cause(), Cause::kOutOfMemory);
}

}  // namespace
}  // namespace eulerank
