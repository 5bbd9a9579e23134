#include "eulerank/generate.h"

#include "absl/strings/str_cat.h"
#include "absl/strings/str_join.h"
#include "absl/strings/str_split.h"
#include "base/arena.h"
#include "base/counted.h"
#include "base/status_macros.h"
#include "cli/command.h"
#include "cli/commands.h"
#include "cli/graph_input.h"
#include "cli/say.h"
#include "eulerank/sample.h"
#include "io/edits.h"
#include "io/tsv_writer.h"

namespace eulerank::cli {
namespace {

struct GenerateArguments {
  GeneratorSpec spec;
  std::string from;
  ReadOptions read;
  std::vector<std::string> read_flags;  // those that were given
  std::string sampler = "edges";
  double fraction = 1;
  std::uint64_t sample_seed = 1;
  std::string out = "/dev/stdout";
};

absl::Status WriteEdgeList(const NamedGraph& named, const std::string& comment,
                           const std::string& path) {
  const auto fill = [&](AtomicFile& file) {
    for (const absl::string_view line :
         absl::StrSplit(comment, absl::ByAnyChar("\r\n"), absl::SkipEmpty()))
      file.Append(absl::StrCat("# ", line, "\n"));
    const auto weight = [&](EdgeId e) { return named.graph.weight(e); };
    TsvWriter(named.graph, named.names).WriteEdges(weight, named.unit, [&](auto text) {
      file.Append(text);
    });
  };
  return RunInArena(0, [&] { return WriteNamedFile(path, fill, Say); });
}

absl::StatusOr<Exit> GenerateGraph(const GenerateArguments& arguments) {
  const GeneratorSpec& spec = arguments.spec;
  NamedGraph named;
  std::string comment;
  if (!arguments.from.empty()) {
    ASSIGN_OR_RETURN(named, LoadGraph(arguments.from, arguments.read));
    comment = "From " + std::filesystem::path(arguments.from).filename().string();
  } else if (spec.kind.empty()) {
    return absl::InvalidArgumentError("name a KIND of graph, or a file to sample with --from");
  } else {
    ASSIGN_OR_RETURN(named.graph, Generate(spec));
    comment =
        absl::StrCat("Synthetic: ", spec.kind, ", about ", spec.edges, " edges, seed ", spec.seed);
    if (const EdgeId made = named.graph.edge_count(); made < spec.edges / 2)
      Say(absl::StrCat("the graph has only ", Counted(made, "edge"), ", not about ", spec.edges));
    if (!arguments.read_flags.empty())
      Say("ignored without --from: " + absl::StrJoin(arguments.read_flags, ", "));
  }
  if (arguments.fraction != 1) {
    ASSIGN_OR_RETURN(named.graph, Sample(named.graph, arguments.sampler, arguments.fraction,
                                         arguments.sample_seed));
    absl::StrAppend(&comment, "\nSample: ", arguments.sampler, ", fraction ", arguments.fraction,
                    ", seed ", arguments.sample_seed);
  }
  RETURN_IF_ERROR(WriteEdgeList(named, comment, arguments.out));
  return Exit::kSuccess;
}

}  // namespace

void AddGenerateCommand(CLI::App& app) {
  CLI::App& command =
      *app.add_subcommand("generate", "Write a synthetic graph, or a sample of a graph");
  const auto arguments = std::make_shared<GenerateArguments>();
  GeneratorSpec& spec = arguments->spec;
  spec.edges = 100'000;
  CLI::Option* from = command.add_option("--from", arguments->from, "Sample this file instead")
                          ->check(NamesAPath());
  command
      .add_option("KIND", spec.kind, absl::StrJoin(GeneratorKinds(), ", ", absl::StreamFormatter()))
      ->excludes(from);
  command.add_option("--edges", spec.edges, "About how many [100000]")->excludes(from);
  command.add_option("--vertices", spec.vertices, "[what is usual for the kind]")->excludes(from);
  command.add_option("--seed", spec.seed, "Of the generator [1]")->excludes(from);
  CLI::Option* fraction = command.add_option("--fraction", arguments->fraction,
                                             "Sample this part, above 0 and at most 1");
  command.add_option("--sampler", arguments->sampler, "edges, vertices or walk [edges]")
      ->needs(fraction);
  command.add_option("--sample-seed", arguments->sample_seed, "Of the sample [1]")->needs(fraction);
  command.add_option("--out", arguments->out, "The edge list to write [standard output]")
      ->check(NamesAPath());
  const std::size_t own_options = command.get_options().size();
  AddReadOptions(command, arguments->read);
  command.footer(R"(Kinds:
  social                               skewed degrees, with half of the edges mutual
  web                                  sites of pages, with a few links between sites
  components, tiny-components          strong components of 100 to 1,000 vertices, or of 2 to 4
  grid, ring, tournament, star         a lattice; a ring with chords; an edge for each pair; a hub
  citations, upsets, taxonomy, ladder  deep hierarchies, with some edges against them

Examples:
  eulerank generate social --edges 1000000 --seed 7 --out social.txt
  eulerank generate --from web-NotreDame.txt.gz --fraction 0.3 --sampler walk --out sample.txt)");
  OnCommand(command, [arguments, &command, own_options] {
    const std::vector<CLI::Option*> options = command.get_options();
    for (const CLI::Option* option : absl::MakeConstSpan(options).subspan(own_options)) {
      if (option->count() > 0) arguments->read_flags.push_back(option->get_name());
    }
    return GenerateGraph(*arguments);
  });
}

}  // namespace eulerank::cli
