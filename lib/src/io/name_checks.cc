#include "io/name_checks.h"

#include <cmath>
#include <cwctype>

#include "absl/container/flat_hash_map.h"
#include "absl/strings/match.h"
#include "absl/strings/str_join.h"
#include "io/encoding.h"
#include "io/read_error.h"
#include "io/table/fields.h"

namespace eulerank {
namespace {

// As an integer, if the name is a whole number: 12.0, 1e+05, 007.
std::optional<std::string> AsWholeNumber(std::string_view name) {
  const std::optional<double> value = NumberIn<double>(name);
  if (!value || *value != std::floor(*value) || std::abs(*value) > 1e15) return std::nullopt;
  return absl::StrCat(std::llround(*value));
}

// Each word is a letter, and then those that Unicode also writes as that letter and accents.
constexpr std::wstring_view kAccented =
    L" aàáâãäåāăąǎǟǡǻȁȃȧạảấầẩẫậắằẳẵặ cçćĉċč dď eèéêëēĕėęěȅȇȩẹẻẽếềểễệ gĝğġģǧǵ hĥȟ iìíîïĩīĭįǐȉȋỉị"
    L" jĵǰ kķǩ lĺļľ nñńņňǹ oòóôõöōŏőơǒǫǭȍȏȫȭȯȱọỏốồổỗộớờởỡợ rŕŗřȑȓ sśŝşšș tţťț"
    L" uùúûüũūŭůűųưǔǖǘǚǜȕȗụủứừửữự wŵ yýÿŷȳỳỵỷỹ zźżž æǣǽ øǿ ʒǯ αά εέ ηή ιΐίϊ οό υΰϋύ ωώ ϒϓϔ аӑӓ"
    L" гѓ еѐёӗ жӂӝ зӟ ийѝӣӥ кќ оӧ уўӯӱӳ чӵ ыӹ эӭ ії ѵѷ әӛ өӫ うゔ かが きぎ くぐ けげ こご さざ"
    L" しじ すず せぜ そぞ ただ ちぢ つづ てで とど はばぱ ひびぴ ふぶぷ へべぺ ほぼぽ ゝゞ"
    L" ウヴ カガ キギ クグ ケゲ コゴ サザ シジ スズ セゼ ソゾ タダ チヂ ツヅ テデ トド ハバパ"
    L" ヒビピ フブプ ヘベペ ホボポ ワヷ ヰヸ ヱヹ ヲヺ ヽヾ";

// In lower case and without accents; a blank for punctuation and what cannot be seen.
wchar_t FoldedLetter(wchar_t c) {
  const auto in = [&](wchar_t first, wchar_t last) { return c >= first && c <= last; };
  if (in(0xff01, 0xff5e)) c -= 0xfee0;  // of full width
  if (c < 0x80)
    return absl::ascii_isalnum(c) || c == '+' || c == '#' ? absl::ascii_tolower(c) : ' ';
  if (c < 0xc0 || in(0x300, 0x36f) || in(0x2000, 0x206f) || in(0x3000, 0x3002) ||
      in(0x3099, 0x309a) || c == 0xfeff)
    return ' ';
  if (Utf8Locale() != nullptr) c = static_cast<wchar_t>(towlower_l(c, Utf8Locale()));
  const std::size_t place = kAccented.find(c);
  return place == std::wstring_view::npos ? c : kAccented[kAccented.rfind(' ', place) + 1];
}

// A hash that is the same for names which differ only in those ways. 1.11 is not 11.1, nor -7 7.
std::size_t HashOfFolded(const std::string& name) {
  std::wstring folded = WideOf(name);
  std::size_t size = 0;
  for (bool gap = false; const wchar_t letter : folded) {
    const wchar_t c = letter == '-' && size == 0 ? letter : FoldedLetter(letter);
    if (gap && size > 0 && std::iswdigit(c) != 0 && std::iswdigit(folded[size - 1]) != 0)
      folded[size++] = ' ';
    gap = c == ' ';
    if (!gap) folded[size++] = c;
  }
  if (size > 0) folded.resize(size);
  return absl::Hash<std::wstring>()(folded);
}

// 1e5 and 12E3 are as likely names as numbers; R and spreadsheets write the exponent's sign.
bool IsSpeltAsFloat(std::string_view name) {
  return std::ranges::any_of(name, [](char c) { return c == '.' || c == '+'; });
}

[[noreturn]] void RefuseTwoSpellings(const std::string& twin, const std::string& name) {
  Refuse(0, "one number is spelt in two ways, ", Excerpt(twin), " and ", Excerpt(name),
         ", which would be two vertices. ", SeeRecipe("Numbers spelt in two ways"));
}

}  // namespace

std::string SomeOf(std::vector<std::string> items, std::size_t most) {
  const std::size_t count = items.size();
  items.resize(std::min(items.size(), most));
  return absl::StrJoin(items, ", ") +
         (count > items.size() ? absl::StrCat(", and ", count - items.size(), " more") : "");
}

void CheckNames(const VertexNames* integers, const std::vector<std::string>& texts, bool from_table,
                Remarks& remarks) {
  const auto is_whole = [](const std::string& name) {
    return IsInteger(name) || AsWholeNumber(name);
  };
  const bool all_whole = from_table && std::ranges::all_of(texts, is_whole);
  absl::flat_hash_map<std::size_t, const std::string*> spelt(texts.size());
  std::vector<std::string> twins;
  for (const std::string& name : texts) {
    if (IsMissingMark(name)) {
      remarks.Warn(Excerpt(name), " is taken as a name",
                   from_table
                       ? Message(": if it marks a missing value, pass ", Option::On("skip_missing"))
                       : "");
    }
    if (absl::EqualsIgnoreCase(name, "total") || absl::EqualsIgnoreCase(name, "grand total"))
      remarks.Warn(Excerpt(name) + " is taken as a name: take out any rows of sums");
    const std::string_view bare = Trimmed(name);
    const std::optional<std::string> number =
        IsInteger(bare) || IsSpeltAsFloat(bare) ? AsWholeNumber(bare) : std::nullopt;
    const auto [earlier, is_new] = spelt.try_emplace(HashOfFolded(number ? *number : name), &name);
    if (is_new &&
        !(integers != nullptr && number && PlainInteger(*number) && integers->Find(*number)))
      continue;
    const std::string& twin = is_new ? *number : *earlier->second;
    if (all_whole && (IsSpeltAsFloat(name) || IsSpeltAsFloat(twin))) RefuseTwoSpellings(twin, name);
    twins.push_back(absl::StrCat(Excerpt(twin), " and ", Excerpt(name)));
  }
  if (twins.empty()) return;
  remarks.Warn(
      "Names that differ only in case, accents, punctuation, blanks, invisible characters, Unicode "
      "form or the spelling of a number are different vertices: " +
      SomeOf(twins));
}

std::string WarningOfOneSidedLabels(const std::vector<std::string>& labels) {
  std::vector<std::string> quoted(labels.size());
  std::ranges::transform(labels.rbegin(), labels.rend(), quoted.begin(),
                         Excerpt);  // sums come last
  return "These labels are on one side of the matrix only, and count as vertices: " +
         SomeOf(quoted) + ". Take out any that are sums";
}

}  // namespace eulerank
