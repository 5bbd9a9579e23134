#include "report/report.h"

#include <algorithm>
#include <iostream>
#include <set>

#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/status_macros.h"
#include "io/atomic_file.h"
#include "io/text_file.h"
#include "report/benchmark_json.h"
#include "report/cells_csv.h"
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

void AddTimingCaveats(const Results& results, Section& section) {
  std::ranges::copy(results.TimingCaveats(), std::back_inserter(section.table.notes));
  if (results.MostSideBySide() == 1) return;
  for (Figure& figure : section.figures) {
    for (Panel& panel : figure.panels)
      panel.heading += panel.heading.empty() ? "Times shared the machine" : " (shared CPU)";
  }
}

// Writes the figure's files, and returns its panels for the page.
absl::StatusOr<Names> WriteFigure(const Figure& figure, const std::filesystem::path& run_dir,
                                  FileSet& written) {
  const std::string stem = "plots/" + figure.name;
  written.insert(stem + ".gp");
  ASSIGN_OR_RETURN(const std::string svg, Draw(figure, run_dir / "plots"));
  written.insert({stem + ".svg", stem + ".pdf"});
  if (figure.panels.size() == 1) return Names{svg};
  return DrawPanels(figure, run_dir / "plots");
}

}  // namespace

Report MakeReport(const Results& results) {
  Report report;
  for (const auto add : {AddEfficiency, AddPeers, AddDatasets, AddIterations, AddLMax,
                         AddGreedyQuality, AddScalability, AddThreads, AddCostPerEdge, AddBound,
                         AddLevels, AddMobility, AddDirections, AddTimes, AddUnfinished}) {
    add(results, report);
  }
  std::erase_if(report.sections, [](const Section& s) { return s.table.rows.empty(); });
  for (Section& section : report.sections) {
    for (Figure& figure : section.figures) std::erase_if(figure.panels, std::mem_fn(&Panel::empty));
    std::erase_if(section.figures, std::mem_fn(&Figure::empty));
    if (section.timed) AddTimingCaveats(results, section);
  }
  return report;
}

absl::Status WriteReport(const Results& results, const Report& report,
                         const std::filesystem::path& run_dir) {
  RETURN_IF_ERROR(
      WriteFileAtomically(run_dir / "results.json", ToBenchmarkJson(results.records())));
  RETURN_IF_ERROR(WriteFileAtomically(run_dir / "cells.csv", ToCellsCsv(results.records())));

  Names method = results.Warnings();
  std::ranges::copy(results.Method(), std::back_inserter(method));
  FileSet written;
  Drawings drawings;
  std::set<std::string> problems;
  for (const Section& section : report.sections) {
    RETURN_IF_ERROR(WriteTable(section.table, method, run_dir, written));
    for (const Figure& figure : section.figures) {
      const absl::Status& status =
          (drawings[figure.name] = WriteFigure(figure, run_dir, written)).status();
      if (absl::IsUnavailable(status)) return status;  // the disk, rather than gnuplot
      if (!status.ok()) problems.emplace(status.message());
    }
  }
  for (const std::string& problem : problems)
    std::cerr << "figures are missing: " << problem << '\n';
  RETURN_IF_ERROR(WriteFileAtomically(run_dir / "report.html", ToPage(results, report, drawings)));
  return RemoveOutdated(written, run_dir);
}

}  // namespace eulerank::bench
