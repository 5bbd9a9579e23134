// A solver's variants and seeds in the gates.
#include "bench/gate/repository.h"

namespace eulerank::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

// The solver's pivots are those of figures.sh, times its parameter k, plus its seed.
class GatedVariants : public SolverRepository {
 protected:
  GatedVariants() {
    Must(R"(sed -i '1a pivots=$((pivots * $3 + $4))' solver.sh
            sed -i 's|"{out}"]|"{out}", "{k}", "{seed}"]\n    params: {k: [1, 2]}|' c.yaml
            echo 'seeds: [5, 6]' >>c.yaml; git commit -qam variants)");
    Commit({"test $3 = 1 || pivots=1100"});
  }

  // The cells that the gate fails, one to a line.
  std::string Regressions(const std::string& sides) const {
    return Must("compare " + sides + " | grep '^|.*REGRESSION' | cut -d '|' -f 2,4");
  }
};

TEST_F(GatedVariants, MeetThemselvesAtARevision) {
  EXPECT_EQ(Regressions("mine@HEAD~ mine"),
            " g/mine:k=2/t1/seed5 | pivots from 2005 to 2205 (+10.0%) \n"
            " g/mine:k=2/t1/seed6 | pivots from 2006 to 2206 (+10.0%)");
  EXPECT_EQ(Builds(), 2);
  EXPECT_EQ(Shell("compare mine:k=1@HEAD~ mine:k=1").exit_status, 0);
}

TEST_F(GatedVariants, MeetEachOtherSeedBySeed) {
  for (const char* sides : {"mine:k=1 mine:k=2", "mine:k=1 mine"}) {
    EXPECT_THAT(Regressions(sides),
                AllOf(HasSubstr("from 1005 to 2205"), Not(HasSubstr("k=1/")),
                      HasSubstr("from 1006 to 2206"), Not(HasSubstr("5 to 2206"))));
  }
  EXPECT_THAT(Shell("compare mine mine").err, HasSubstr("same command"));
}

TEST_F(GatedVariants, HaveAHistoryEach) {
  const auto steps =
      nlohmann::json::parse(Must("trace HEAD~..HEAD --json --filter seed5")).at("steps");
  ASSERT_EQ(steps.size(), 1) << steps;
  EXPECT_EQ(steps[0].at("cell"), "g/mine:k=2/t1/seed5");
}

}  // namespace
}  // namespace eulerank::test
