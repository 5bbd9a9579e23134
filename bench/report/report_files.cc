#include "report/report_files.h"

#include <algorithm>
#include <array>
#include <iostream>
#include <set>

#include "absl/strings/str_split.h"
#include "base/status_macros.h"
#include "experiment/store.h"
#include "io/encoding.h"
#include "report/benchmark_json.h"
#include "report/cells_csv.h"
#include "report/page.h"
#include "support/message.h"
#include "support/output_folder.h"

namespace eulerank::bench {
namespace {

constexpr std::array kFilesOfEveryReport = {"results.json", "cells.csv", "report.html"};
constexpr const char* kVerdictsFile = "verdicts.md";
constexpr std::array kTypesOfPlot = {".gp", ".svg", ".pdf"};

// Others in the folder's list are of plots that were drawn into it.
bool IsFileOfReport(const std::string& name) {
  return name.starts_with("tables/") || name.starts_with("plots/") || name == kVerdictsFile ||
         std::ranges::count(kFilesOfEveryReport, name) > 0;
}

void AddTableFiles(Table table, const Names& method, Files& files) {
  table.details.insert(table.details.end(), method.begin(), method.end());
  files["tables/" + table.name + ".md"] = ToMarkdown(table);
  files["tables/" + table.name + ".csv"] = ToCsv(table);
  files["tables/" + table.name + ".tex"] = ToLatex(table);
}

// Returns its drawings for the page.
absl::StatusOr<Names> AddPlotFiles(const Figure& figure, Files& files) {
  const std::string stem = "plots/" + figure.name;
  ASSIGN_OR_RETURN(const std::string script, GnuplotScript(figure));
  RETURN_IF_ERROR(AddFigureFiles(script, stem, files));
  if (figure.panels.size() == 1) return Names{files.at(stem + ".svg")};
  Names drawings(figure.panels.size() + 1);
  for (std::size_t p = 0; p < figure.panels.size(); ++p) {
    ASSIGN_OR_RETURN(drawings[p], DrawPanel(script, p));
  }
  ASSIGN_OR_RETURN(drawings.back(), DrawLegend(script));
  return drawings;
}

// Records with a report show that a run made the folder. Its own list of tables and plots is
// hidden, and so is often lost in copying.
Names RunOfEarlierRelease(const std::filesystem::path& run_dir) {
  const Records records = LoadRecords(run_dir).value_or(Records());
  if (records.empty()) return {};
  Names names =
      absl::StrSplit(ReadOwnFile(run_dir / ".report-files").value_or(""), '\n', absl::SkipEmpty());
  bool has_report = !names.empty();
  names.insert(names.end(), kFilesOfEveryReport.begin(), kFilesOfEveryReport.end());
  names.emplace_back(OutputFolder::kItself);
  const Report report = MakeReport(Results(records, LoadManifest().value_or(Manifest())));
  for (const Section& section : report.sections) {
    const std::string table = "tables/" + section.table.name;
    has_report = has_report || exists(run_dir / (table + ".md"));
    for (const char* type : {".md", ".csv", ".tex"}) names.push_back(table + type);
    for (const Figure& figure : section.figures) {
      for (const char* type : kTypesOfPlot) names.push_back("plots/" + figure.name + type);
    }
  }
  return has_report ? names : Names();
}

Names MadeByEarlierRelease(const std::filesystem::path& folder) {
  Names names = RunOfEarlierRelease(folder);
  std::error_code unreadable;
  for (const auto& entry : std::filesystem::directory_iterator(folder, unreadable)) {
    const std::filesystem::path& file = entry.path();
    if (file.extension() != ".gp" || !IsScriptWithData(ReadOwnFile(file).value_or(""))) continue;
    for (const char* type : kTypesOfPlot) names.push_back(file.stem().string() + type);
  }
  return names;
}

OutputFolder FolderAt(const std::filesystem::path& path) {
  return {path, [&] { return MadeByEarlierRelease(path); }};
}

}  // namespace

absl::Status ClaimRunFolder(const std::filesystem::path& run_dir, bool will_report) {
  const OutputFolder folder = FolderAt(run_dir);
  for (const char* name : kFilesOfEveryReport) {
    if (will_report) RETURN_IF_ERROR(folder.CheckReplaceable(name));
  }
  return folder.Claim();
}

absl::Status WriteReport(const Results& results, const Report& report,
                         const std::filesystem::path& run_dir) {
  Files files = {{"results.json", ToBenchmarkJson(results.records())},
                 {"cells.csv", ToCellsCsv(results.records())}};
  Names method = results.Warnings();
  std::ranges::copy(results.Method(), std::back_inserter(method));
  Drawings drawings;
  std::set<std::string> problems;
  for (const Section& section : report.sections) {
    AddTableFiles(section.table, method, files);
    for (const Figure& figure : section.figures) {
      const absl::Status& status = (drawings[figure.name] = AddPlotFiles(figure, files)).status();
      if (!status.ok()) problems.emplace(status.message());
    }
  }
  for (const std::string& problem : problems)
    std::cerr << "figures are missing: " << problem << '\n';
  if (report.about_the_paper) files[kVerdictsFile] = ClaimsMarkdown(report.claims);
  files["report.html"] = ToPage(results, report, drawings);

  OutputFolder folder = FolderAt(run_dir);
  RETURN_IF_ERROR(folder.Write(files));
  return folder.RemoveIf(
      [&](const std::string& name) { return IsFileOfReport(name) && !files.contains(name); });
}

absl::Status RemoveReport(const std::filesystem::path& run_dir) {
  const bool had_page = exists(run_dir / "report.html");
  RETURN_IF_ERROR(FolderAt(run_dir).RemoveIf(IsFileOfReport));
  if (had_page && !exists(run_dir / "report.html"))
    Say("removed the earlier report, which is out of date. `eulerank report` makes a new one.");
  return absl::OkStatus();
}

absl::StatusOr<std::string> Draw(const Figure& figure, const std::filesystem::path& folder) {
  ASSIGN_OR_RETURN(const std::string script, GnuplotScript(figure));
  Files files;
  const absl::Status drawn = AddFigureFiles(script, figure.name, files);
  RETURN_IF_ERROR(FolderAt(folder).Write(files));  // without gnuplot, it can be drawn elsewhere
  RETURN_IF_ERROR(drawn);
  return files.at(figure.name + ".svg");
}

}  // namespace eulerank::bench
