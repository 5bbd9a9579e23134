#include "report/graphs.h"

#include <algorithm>
#include <set>
#include <tuple>

#include "absl/strings/str_cat.h"

namespace eulerank::bench {
namespace {

// Sampler, fraction and seed. The whole graph sorts first.
using SampleKey = std::tuple<std::string, double, std::uint64_t>;

SampleKey SampleOf(const Cell& cell) {
  return cell.sampler.empty() ? SampleKey() : SampleKey(cell.sampler, cell.fraction, cell.seed);
}

// Records that are known to be of one graph.
struct GraphGroup {
  std::vector<const Record*> records;
  std::map<SampleKey, std::string> fingerprints;
  std::set<std::string> tasks;

  void Add(const Record* record) {
    records.push_back(record);
    tasks.insert(record->cell.task);
    if (!record->graph.fingerprint.empty())
      fingerprints.emplace(SampleOf(record->cell), record->graph.fingerprint);
  }
};

// A sample has a fingerprint of its own. What ties it to its graph is that the same build made
// both from the same file and definition.
std::vector<GraphGroup> GroupsByOrigin(const std::vector<const Record*>& records) {
  std::map<std::tuple<std::string, std::string, std::string>, std::vector<GraphGroup>> origins;
  for (const Record* record : records) {
    auto& groups = origins[{record->source, record->definition, record->provenance.build_id}];
    const auto group = std::ranges::find_if(groups, [&](const GraphGroup& other) {
      const auto known = other.fingerprints.find(SampleOf(record->cell));
      return record->graph.fingerprint.empty() || known == other.fingerprints.end() ||
             known->second == record->graph.fingerprint;
    });
    (group == groups.end() ? groups.emplace_back() : *group).Add(record);
  }
  std::vector<GraphGroup> all;
  for (const auto& [origin, groups] : origins) all.insert(all.end(), groups.begin(), groups.end());
  std::ranges::stable_sort(all, std::greater(),
                           [](const GraphGroup& group) { return group.fingerprints.size(); });
  return all;
}

bool MayShareAName(const GraphGroup& a, const GraphGroup& b) {
  if (b.fingerprints.empty()) return true;  // it measured nothing
  bool overlap = false;
  for (const auto& [sample, fingerprint] : b.fingerprints) {
    if (!a.fingerprints.contains(sample)) continue;
    if (a.fingerprints.at(sample) != fingerprint) return false;
    overlap = true;
  }
  // With no sample in common nothing is proved, so they must at least share no curve of a sweep.
  return overlap ||
         (a.records[0]->source == b.records[0]->source &&
          std::ranges::none_of(b.tasks, [&](const auto& task) { return a.tasks.contains(task); }));
}

std::vector<GraphGroup> GraphsOf(const std::vector<const Record*>& records) {
  std::vector<GraphGroup> graphs;
  for (const GraphGroup& group : GroupsByOrigin(records)) {
    const auto same = std::ranges::find_if(
        graphs, [&](const GraphGroup& graph) { return MayShareAName(graph, group); });
    GraphGroup& graph = same == graphs.end() ? graphs.emplace_back() : *same;
    for (const Record* record : group.records) graph.Add(record);
  }
  return graphs;
}

}  // namespace

Records WithOneGraphPerName(const Records& records) {
  std::map<std::string, std::vector<const Record*>> by_name;
  for (const auto& [cell, record] : records) by_name[cell.dataset].push_back(&record);
  Records renamed;
  std::set<std::string> taken;
  for (const auto& [name, named] : by_name) {
    const std::vector<GraphGroup> graphs = GraphsOf(named);
    for (const GraphGroup& graph : graphs) {
      std::string own = name;
      if (graphs.size() > 1) {
        absl::StrAppend(&own, " [", graph.fingerprints.begin()->second.substr(0, 6), "]");
        while (by_name.contains(own) || !taken.insert(own).second) own += "'";
      }
      for (const Record* original : graph.records) {
        Record record = *original;
        record.cell.dataset = own;
        renamed.emplace(record.cell, record);
      }
    }
  }
  return renamed;
}

}  // namespace eulerank::bench
