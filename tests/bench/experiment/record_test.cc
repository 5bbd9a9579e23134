#include <nlohmann/json.hpp>

#include "experiment/serial.h"
#include "experiment/store.h"
#include "support/files.h"
#include "support/status.h"

namespace eulerank::test {
namespace {

// A record as the first release wrote it. It must open, whole, for ever.
nlohmann::json FirstRecord() {
  return nlohmann::json::parse(FileContent(SourceFile("tests/data/record-format-1.json")));
}

TEST(RecordFormat, OneOpensWholeAndALaterOneIsRefused) {
  const bench::Record record = Value(bench::RecordFromJson(FirstRecord().dump()));
  EXPECT_EQ(record.counters.at("eulerian_edges"), 16);
  for (const auto& change :
       nlohmann::json::diff(FirstRecord(), nlohmann::json::parse(bench::ToJson(record)))) {
    EXPECT_EQ(change["op"], "add") << change;
  }
  EXPECT_THAT(MessageOf(bench::RecordFromJson(R"({"format": 2})")),
              testing::HasSubstr("newer eulerank"));
}

TEST(RecordFormat, MayLackOrAddKeysWhichStayWhenItIsSuperseded) {
  nlohmann::json json = FirstRecord();
  json.erase("series");
  json["provenance"].erase("cpu");
  json["energy_joules"] = 3;
  const bench::Record record = Value(bench::RecordFromJson(json.dump()));

  const ScratchDir run;
  ASSERT_EQ(MessageOf(bench::SaveRecord(record, run.path())), "ok");
  run.Write(std::filesystem::directory_iterator(run / "records")->path().string(), json.dump());
  ASSERT_EQ(MessageOf(bench::ReplaceRecord(record, run.path())), "ok");
  EXPECT_EQ(FileContent(*std::filesystem::directory_iterator(run / "superseded")), json.dump());
}

TEST(RecordFormat, ADamagedOneIsRefusedWithItsFileAndCause) {
  const auto error_of = [](const std::string& text) {
    const ScratchDir run;
    run.Write("records/r.json", text);
    return MessageOf(bench::LoadRecords(run.path()));
  };
  for (const std::string key : {"format", "cell", "outcome", "seconds"}) {
    nlohmann::json json = FirstRecord();
    json.erase(key);
    EXPECT_THAT(error_of(json.dump()),
                testing::HasSubstr("r.json: not a whole record (it has no " + key));
  }
  nlohmann::json json = FirstRecord();
  json["seconds"]["solve"].clear();
  EXPECT_THAT(error_of(json.dump()), testing::HasSubstr("it has no seconds/solve"));
  EXPECT_THAT(error_of(FirstRecord().dump().substr(0, 100)),
              testing::HasSubstr("r.json: not a whole record"));
}

}  // namespace
}  // namespace eulerank::test
