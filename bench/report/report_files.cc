#include "report/report_files.h"

#include <algorithm>
#include <array>
#include <iostream>
#include <set>

#include "absl/strings/str_split.h"
#include "base/status_macros.h"
#include "cli/say.h"
#include "experiment/store.h"
#include "io/encoding.h"
#include "io/output_folder.h"
#include "report/benchmark_json.h"
#include "report/cells_csv.h"
#include "report/page.h"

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

struct RenderedReport {
  Files files;
  std::set<std::string> problems;  // why figures are missing
};

RenderedReport Render(const Results& results, const Report& report) {
  Files files = {{"results.json", ToBenchmarkJson(results.records())},
                 {"cells.csv", ToCellsCsv(results)}};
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
  if (report.about_the_paper) files[kVerdictsFile] = ClaimsMarkdown(report.claims);
  files["report.html"] = ToPage(results, report, drawings);
  return {std::move(files), std::move(problems)};
}

// What the folder's records give as they stand.
Files ReportOfRecordsIn(const std::filesystem::path& run_dir) {
  const Records records = LoadRecords(run_dir).value_or(Records());
  if (records.empty()) return {};
  const Results results(records, LoadManifest().value_or(Manifest()));
  return Render(results, MakeReport(results)).files;
}

// Records with a report show that a run made the folder, and the files that the records give again
// are plainly ours. The first release had a list of names alone.
OutputFolder::List FindUnlistedReport(const std::filesystem::path& run_dir, const Files& report) {
  OutputFolder::List list;
  if (report.empty()) return list;
  for (const absl::string_view name :
       absl::StrSplit(ReadOwnFile(run_dir / ".report-files").value_or(""), '\n', absl::SkipEmpty()))
    list[std::string(name)] = {OutputFolder::kUnknown};
  bool has_report = !list.empty();
  for (const auto& [name, content] : report) {
    list[name] = {FingerprintOfBytes(content)};
    has_report = has_report ||
                 (name.starts_with("tables/") && name.ends_with(".md") && exists(run_dir / name));
  }
  list[OutputFolder::kItself] = {};
  return has_report ? list : OutputFolder::List();
}

OutputFolder::List FindUnlistedFiles(const std::filesystem::path& folder, const Files& report) {
  OutputFolder::List list = FindUnlistedReport(folder, report);
  std::error_code unreadable;
  for (const auto& entry : std::filesystem::directory_iterator(folder, unreadable)) {
    const std::filesystem::path& file = entry.path();
    if (file.extension() != ".gp" || !IsScriptWithData(ReadOwnFile(file).value_or(""))) continue;
    for (const char* type : kTypesOfPlot)
      list[file.stem().string() + type] = {OutputFolder::kUnknown};
  }
  return list;
}

void AdoptUnlistedFiles(OutputFolder& folder, const std::filesystem::path& path) {
  folder.AdoptIfUnlisted([&] { return FindUnlistedFiles(path, ReportOfRecordsIn(path)); });
}

}  // namespace

absl::Status ClaimRunFolder(const std::filesystem::path& run_dir, bool will_report) {
  OutputFolder folder(run_dir, cli::Say);
  AdoptUnlistedFiles(folder, run_dir);
  for (const char* name : kFilesOfEveryReport) {
    if (will_report) RETURN_IF_ERROR(folder.CheckReplaceable(name));
  }
  return folder.SaveList();
}

absl::Status WriteReport(const Results& results, const Report& report,
                         const std::filesystem::path& run_dir) {
  const RenderedReport rendered = Render(results, report);
  for (const std::string& problem : rendered.problems)
    std::cerr << "figures are missing: " << problem << '\n';
  const Files& files = rendered.files;
  OutputFolder folder(run_dir, cli::Say);
  folder.AdoptIfUnlisted([&] { return FindUnlistedFiles(run_dir, files); });
  RETURN_IF_ERROR(folder.Write(files));
  return folder.RemoveIf(
      [&](const std::string& name) { return IsFileOfReport(name) && !files.contains(name); });
}

absl::Status RemoveReport(const std::filesystem::path& run_dir) {
  const bool had_page = exists(run_dir / "report.html");
  RETURN_IF_ERROR(OutputFolder(run_dir, cli::Say).RemoveIf(IsFileOfReport));
  if (had_page && !exists(run_dir / "report.html"))
    cli::Say(
        "removed the earlier report, which is out of date. `eulerank report` makes a new one.");
  return absl::OkStatus();
}

absl::Status OpenForRecords(const std::filesystem::path& run_dir, RunLock& lock) {
  RETURN_IF_ERROR(ClaimRunFolder(run_dir, /*will_report=*/false));
  RETURN_IF_ERROR(lock.Acquire(run_dir));
  RemoveAbandonedRecords(run_dir);
  return RemoveReport(run_dir);
}

absl::StatusOr<std::string> Draw(const Figure& figure, const std::filesystem::path& path) {
  ASSIGN_OR_RETURN(const std::string script, GnuplotScript(figure));
  Files files;
  const absl::Status drawn = AddFigureFiles(script, figure.name, files);
  OutputFolder folder(path, cli::Say);
  AdoptUnlistedFiles(folder, path);
  RETURN_IF_ERROR(folder.Write(files));  // without gnuplot, it can be drawn elsewhere
  RETURN_IF_ERROR(drawn);
  return files.at(figure.name + ".svg");
}

}  // namespace eulerank::bench
