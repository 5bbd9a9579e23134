#include "report/report.h"

#include <iostream>
#include <set>

#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/status_macros.h"
#include "io/atomic_file.h"
#include "io/text_file.h"
#include "report/benchmark_json.h"
#include "report/page.h"
#include "report/topics/topics.h"

namespace eulerank::bench {
namespace {

using FileSet = std::set<std::string>;

// Removes what the last report wrote and this one did not. Files of the user's own stay.
absl::Status RemoveOutdated(const FileSet& written, const std::filesystem::path& run_dir) {
  const std::filesystem::path list = run_dir / ".report-files";
  const FileSet earlier = absl::StrSplit(ReadTextFile(list).value_or(""), '\n');
  for (const char* folder : {"tables", "plots"}) {
    std::error_code absent;
    for (const auto& entry : std::filesystem::directory_iterator(run_dir / folder, absent)) {
      const std::string name = folder / entry.path().filename();
      if (earlier.contains(name) && !written.contains(name)) remove(entry.path());
    }
  }
  return WriteFileAtomically(list, absl::StrJoin(written, "\n") + "\n");
}

absl::Status WriteTable(Table table, const Names& method, const std::filesystem::path& run_dir,
                        FileSet& written) {
  table.notes.insert(table.notes.end(), method.begin(), method.end());
  for (const auto& [extension, render] :
       {std::pair(".md", &ToMarkdown), std::pair(".csv", &ToCsv), std::pair(".tex", &ToLatex)}) {
    const std::string file = "tables/" + table.name + extension;
    RETURN_IF_ERROR(WriteFileAtomically(run_dir / file, render(table)));
    written.insert(file);
  }
  return absl::OkStatus();
}

}  // namespace

Report MakeReport(const Results& results) {
  Report report{.method = results.Method()};
  for (const auto add : {AddDatasets, AddEfficiency, AddIterations, AddLMax, AddGreedyQuality,
                         AddScalability, AddPeers, AddThreads, AddCostPerEdge, AddBound, AddLevels,
                         AddMobility, AddDirections, AddUnfinished}) {
    add(results, report);
  }
  std::erase_if(report.sections, [](const Section& s) { return s.table.rows.empty(); });
  for (Section& section : report.sections)
    std::erase_if(section.figures, std::mem_fn(&Figure::empty));
  return report;
}

absl::StatusOr<Report> WriteReport(const Records& records, const std::filesystem::path& run_dir) {
  ASSIGN_OR_RETURN(Manifest manifest, LoadManifest());
  Report report = MakeReport(Results(records, std::move(manifest)));
  RETURN_IF_ERROR(WriteFileAtomically(run_dir / "results.json", ToBenchmarkJson(records)));

  FileSet written;
  Drawings drawings;
  std::set<std::string> problems;
  for (const Section& section : report.sections) {
    RETURN_IF_ERROR(WriteTable(section.table, report.method, run_dir, written));
    for (const Figure& figure : section.figures) {
      const absl::Status& status =
          (drawings[figure.name] = Draw(figure, run_dir / "plots")).status();
      if (absl::IsUnavailable(status)) return status;  // the disk, rather than gnuplot
      written.insert("plots/" + figure.name + ".gp");
      if (status.ok())
        written.insert({"plots/" + figure.name + ".svg", "plots/" + figure.name + ".pdf"});
      if (!status.ok()) problems.emplace(status.message());
    }
  }
  for (const std::string& problem : problems)
    std::cerr << "figures are missing: " << problem << '\n';
  RETURN_IF_ERROR(WriteFileAtomically(run_dir / "report.html", ToPage(report, drawings)));
  RETURN_IF_ERROR(RemoveOutdated(written, run_dir));
  return report;
}

}  // namespace eulerank::bench
