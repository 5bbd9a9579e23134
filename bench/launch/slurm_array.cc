#include "launch/slurm_array.h"

#include <unistd.h>

#include <cstdlib>
#include <random>
#include <regex>
#include <set>
#include <sstream>

#include "absl/strings/ascii.h"
#include "absl/strings/match.h"
#include "absl/strings/str_cat.h"
#include "absl/strings/str_replace.h"
#include "absl/strings/str_split.h"
#include "base/counted.h"
#include "base/status_macros.h"
#include "cli/say.h"
#include "experiment/plan.h"
#include "experiment/provenance.h"
#include "experiment/serial.h"
#include "io/atomic_file.h"
#include "io/encoding.h"
#include "launch/progress.h"
#include "launch/supervisor.h"
#include "support/process.h"
#include "support/resources.h"

namespace eulerank::bench {
namespace {

// `clusters` is Slurm's list, or empty for the local cluster. The user's own defaults for these
// programs are filters, which could hide our jobs.
absl::StatusOr<std::string> AskSlurm(const std::string& clusters,
                                     std::vector<std::string> command) {
  if (!clusters.empty()) command.insert(command.begin() + 1, "--clusters=" + clusters);
  return OutputOf(command, {.hidden = {"SQUEUE_", "SCANCEL_", "SLURM_CLUSTERS="}});
}

// Those among which sbatch will choose.
std::string RequestedClusters(const std::vector<std::string>& sbatch_options) {
  std::string clusters;
  for (const char* variable : {"SLURM_CLUSTERS", "SBATCH_CLUSTERS"}) {
    if (const char* value = std::getenv(variable)) clusters = value;
  }
  for (const std::string& option : sbatch_options) {
    if (option.starts_with("--clusters=") || option.starts_with("--cluster="))
      clusters = option.substr(option.find('=') + 1);
  }
  return clusters;
}

std::vector<std::string> ClustersOfArray(const std::filesystem::path& array_dir) {
  const std::string list = ReadOwnFile(array_dir / "clusters").value_or("");
  return absl::StrSplit(absl::StripAsciiWhitespace(list), ',');
}

absl::StatusOr<std::vector<Job>> JobsOfArray(const std::filesystem::path& array_dir) {
  ASSIGN_OR_RETURN(const std::string text, ReadOwnFile(array_dir / "jobs.json"));
  return JobsFromJson(text);
}

std::filesystem::path RecordMark(const std::filesystem::path& array_dir, std::size_t index) {
  return array_dir / absl::StrCat(index, ".done");
}

// sbatch ends with one sentence for every kind of limit, and may name the limit before it.
bool IsSubmitLimit(const std::string& refusal) {
  return absl::StrContains(refusal, "SubmitJob") ||
         (absl::StrContains(refusal, "job submit limit") &&
          !std::regex_search(refusal, std::regex("(QOS|Assoc)(Max|Min|Grp)")));
}

}  // namespace

std::filesystem::path ArrayTask::log() const { return array_dir / absl::StrCat(index, ".log"); }

bool ArrayTask::left_record() const { return exists(RecordMark(array_dir, index)); }

absl::StatusOr<std::map<Cell, ArrayTask>> QueuedTasks(const std::filesystem::path& run_dir) {
  std::set<std::string> clusters;
  std::error_code none_yet;
  for (const auto& array : std::filesystem::directory_iterator(run_dir / "slurm", none_yet)) {
    for (const std::string& cluster : ClustersOfArray(array.path())) clusters.insert(cluster);
  }
  std::string queue;
  for (const std::string& cluster : clusters) {
    ASSIGN_OR_RETURN(const std::string part,
                     AskSlurm(cluster, {"squeue", absl::StrCat("--user=", getuid()), "--all",
                                        "--array", "--noheader", "--format=%j %K %T %P %r"}));
    queue += part;
  }

  std::map<std::string, std::vector<Job>> arrays;
  std::map<Cell, ArrayTask> tasks;
  for (const absl::string_view line : absl::StrSplit(queue, '\n')) {
    ArrayTask task;
    std::string name;
    std::istringstream fields{std::string(line)};
    if (!(fields >> name >> task.index >> task.state >> task.partitions) ||
        !name.starts_with("eulerank-"))
      continue;
    std::getline(fields >> std::ws, task.reason);
    if (task.reason == "None") task.reason.clear();
    task.array_dir = run_dir / "slurm" / name;
    if (!exists(task.array_dir)) continue;
    if (!arrays.contains(name)) {
      ASSIGN_OR_RETURN(arrays[name], JobsOfArray(task.array_dir));
    }
    if (task.index < arrays[name].size()) tasks[arrays[name][task.index].record.cell] = task;
  }
  return tasks;
}

absl::StatusOr<std::size_t> LargestArray(const std::vector<std::string>& sbatch_options) {
  const std::regex limit(R"((?:MaxArraySize\s*=\s*|max_array_tasks=)(\d{1,9}))");
  const std::vector<std::string> clusters = absl::StrSplit(RequestedClusters(sbatch_options), ',');
  std::optional<std::size_t> largest;
  for (const std::string& cluster : clusters) {  // scontrol asks only one
    ASSIGN_OR_RETURN(const std::string config,
                     AskSlurm(cluster == "all" ? "" : cluster, {"scontrol", "show", "config"}));
    for (std::sregex_iterator match(config.begin(), config.end(), limit), end; match != end;
         ++match) {
      largest = std::min(largest.value_or(SIZE_MAX), std::stoul((*match)[1]));
    }
  }
  if (largest.value_or(0) > 0) return *largest;
  return absl::FailedPreconditionError("this cluster takes no job arrays (MaxArraySize)");
}

absl::StatusOr<std::filesystem::path> SubmitArray(const std::vector<Job>& jobs,
                                                  const std::vector<std::string>& sbatch_options,
                                                  const std::filesystem::path& run_dir) {
  // In the path of a log, Slurm drops a backslash and then expands nothing, not even %a.
  if (absl::StrContains(absolute(run_dir).string(), '\\')) {
    return absl::InvalidArgumentError("Slurm cannot write its logs under " +
                                      absolute(run_dir).string() +
                                      ", which has a backslash. Choose another --out.");
  }
  std::random_device random;
  const std::string name = absl::StrCat("eulerank-", absl::Hex(random()), absl::Hex(random()));
  std::filesystem::path folder = run_dir / "slurm" / name;
  RETURN_IF_ERROR(WriteFileAtomically(folder / "clusters", RequestedClusters(sbatch_options)));
  RETURN_IF_ERROR(WriteFileAtomically(folder / "jobs.json", ToJson(jobs)));
  RETURN_IF_ERROR(WriteFileAtomically(
      folder / "task.sh", absl::StrCat("#!/bin/sh\nexec ", ShellQuoted(ThisProgram()), " ",
                                       kArrayTaskCommand, " . \"$SLURM_ARRAY_TASK_ID\"\n")));
  std::vector<std::string> command = {"sbatch", "--parsable", "--nodes=1", "--ntasks=1"};
  command.insert(command.end(), sbatch_options.begin(), sbatch_options.end());
  const std::string log = absl::StrReplaceAll(absolute(folder).string(), {{"%", "%%"}}) + "/%a.log";
  command.insert(command.end(), {"--job-name=" + name, absl::StrCat("--array=0-", jobs.size() - 1),
                                 "--output=" + log, "--chdir=" + absolute(folder).string(),
                                 absolute(folder / "task.sh")});
  const absl::StatusOr<std::string> answer = OutputOf(command);
  if (!answer.ok() && IsSubmitLimit(std::string(answer.status().message()))) {
    remove_all(folder);  // after any other error, such as a time-out, the array may exist
    return absl::ResourceExhaustedError(answer.status().message());
  }
  RETURN_IF_ERROR(answer.status());

  std::smatch id;  // "ID" or "ID;CLUSTER", after whatever a site's own wrapper prints
  if (!std::regex_search(*answer, id, std::regex(R"((\d+)(?:;(\S+))?\s*$)"))) {
    return absl::UnavailableError("sbatch gave no job id: " + *answer);
  }
  if (id[2].matched) RETURN_IF_ERROR(WriteFileAtomically(folder / "clusters", id.str(2)));
  cli::Say(absl::StrCat("submitted ", Counted(jobs.size(), "cell"), " as job array ", id.str(1),
                        id[2].matched ? " on " : "", id.str(2)));
  return folder;
}

// By name: on another cluster the same number is another job.
absl::Status CancelArray(const std::filesystem::path& array_dir) {
  for (const std::string& cluster : ClustersOfArray(array_dir)) {
    RETURN_IF_ERROR(AskSlurm(cluster, {"scancel", absl::StrCat("--user=", getuid()),
                                       "--name=" + array_dir.filename().string()})
                        .status());
  }
  return absl::OkStatus();
}

absl::Status RunArrayTask(const std::filesystem::path& array_dir, std::size_t index) {
  ASSIGN_OR_RETURN(const std::vector<Job> jobs, JobsOfArray(array_dir));
  ASSIGN_OR_RETURN(const Provenance provenance, ThisProvenance());
  if (provenance.build_id != jobs.at(index).record.provenance.build_id) {
    return absl::FailedPreconditionError("the program has changed since this cell was submitted");
  }
  const Job& job = jobs[index];
  const std::filesystem::path run_dir = array_dir / ".." / "..";
  const std::optional<Record> skipped = job.limits.skip_after_timeout
                                            ? Skipped(job, LoadRecords(run_dir).value_or(Records()))
                                            : std::nullopt;
  ASSIGN_OR_RETURN(const Record record, skipped ? *skipped : SuperviseCell(job, run_dir));
  RETURN_IF_ERROR(ReplaceRecord(record, run_dir));
  cli::Say(record.cell.Label() + ": " + ResultInBrief(record));
  return WriteFileAtomically(RecordMark(array_dir, index), "");
}

}  // namespace eulerank::bench
