#include "questions/question.h"

#include "base/message.h"
#include "base/status_macros.h"

namespace eulerank {

absl::Status CheckQuestionTakes(const Question& question, bool weights, bool cap) {
  if (cap && !question.takes_cap) {
    return Message(question.name, " takes no cap on levels: leave out ", Option{"max_levels"})
        .ToStatus();
  }
  if (weights && !question.takes_weights) {
    return Message(question.name, " takes no weights: read the graph without them, or games with ",
                   Option::On("keep_repeats"))
        .ToStatus();
  }
  return absl::OkStatus();
}

absl::StatusOr<Findings> Ask(const Question& question, Request request) {
  const Subject& subject = request.subject;
  RETURN_IF_ERROR(
      CheckQuestionTakes(question, subject.graph().weighted(), subject.max_levels != 0));
  for (const auto& [name, setting] : question.defaults) {
    if (!request.settings.Has(name)) request.settings.Set(name, setting);
  }
  return question.find(request);
}

}  // namespace eulerank
