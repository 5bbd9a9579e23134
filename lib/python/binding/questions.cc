// Any question of questions/question.h, by its name, and the file that a cut may ignore.
#include <nanobind/stl/map.h>

#include <unordered_map>

#include "call.h"
#include "eulerank/uncertainty.h"
#include "findings.h"
#include "gil.h"
#include "io/vertex_list.h"
#include "questions/question.h"

namespace eulerank::python {
namespace {

// The graph, its cap, and its agony_rank if that is known.
using GivenSubject = std::tuple<const NamedGraph*, std::uint32_t, std::optional<Column<Vertex>>>;

Question QuestionCalled(const std::string& name) {
  for (const auto make : kQuestions) {
    if (Question question = make(); question.name == name) return question;
  }
  throw nb::key_error(name.c_str());
}

Subject SubjectOf(const GivenSubject& given) {
  const auto& [input, max_levels, ranking] = given;
  Subject subject{input, max_levels};
  if (ranking) subject.agony_rank.emplace(ranking->data(), ranking->data() + ranking->size());
  return subject;
}

// The findings, and the notes on each.
nb::tuple AskByName(const std::string& question, const std::vector<GivenSubject>& subjects,
                    const std::map<std::string, Setting>& settings, int threads,
                    const nb::callable& name, const std::optional<nb::callable>& on_trial) {
  Request request{.subject = SubjectOf(subjects.at(0)), .threads = threads};
  if (subjects.size() > 1) request.later = SubjectOf(subjects[1]);
  for (const auto& [key, setting] : settings) request.settings.Set(key, setting);
  request.name = [&](Vertex v) {
    std::string text = std::to_string(v);
    WithGil([&] { text = nb::cast<std::string>(CallBack(name, v)); });
    return text;
  };
  if (on_trial)
    request.on_trial = [&](std::uint32_t done) { WithGil([&] { CallBack(*on_trial, done); }); };
  const Question asked = QuestionCalled(question);
  const Findings findings = Call([&](std::stop_token stop) {
    request.stop = std::move(stop);
    return Ask(asked, std::move(request));
  });
  nb::dict notes;
  for (const auto& [key, finding] : findings) notes[key.c_str()] = findings.NotesOn(key, AsKeyword);
  return nb::make_tuple(ToDict(findings), notes);
}

// For each row, its two names, and the places of those in `names` unless one is not there.
nb::list ReadListToIgnore(const nb::bytes& path, const std::vector<std::string>& names) {
  const std::string file = ToPath(path);
  std::unordered_map<std::string_view, Vertex> places;
  for (Vertex v = 0; v < names.size(); ++v) places.emplace(names[v], v);
  const auto find = [&](std::string_view name) {
    const auto place = places.find(name);
    return place == places.end() ? std::nullopt : std::optional(place->second);
  };
  const VertexList list = Call([&] { return ReadEdgesToIgnore(file, find); });
  nb::list rows;
  for (const auto& [pair, vertices] : list.rows)
    rows.append(nb::make_tuple(ToText(pair[0]), ToText(pair[1]), vertices));
  return rows;
}

}  // namespace

void BindQuestions(nb::module_& module) {
  module.def("ask", AskByName, nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(),
             nb::arg().none());
  module.def("read_edges_to_ignore", ReadListToIgnore);
  module.attr("UNKNOWN_VERTEX") = kUnknownVertex;
  module.attr("MAX_TRIALS") = kMaxTrials;
}

}  // namespace eulerank::python
