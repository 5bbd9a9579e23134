#include "io/formats/entities.h"

#include "absl/strings/str_split.h"
#include "io/encoding.h"
#include "io/text.h"

namespace eulerank {
namespace {

// The character that "&name;" stands for, or nothing.
std::string CharacterOfEntity(std::string_view name) {
  static const std::vector<std::string> kLatin1From160 = absl::StrSplit(
      "nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg "
      "plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest "
      "Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute "
      "Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml "
      "Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc "
      "euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash "
      "ugrave uacute ucirc uuml yacute thorn yuml",
      ' ');
  for (const auto& [known, character] :
       {std::pair("amp", "&"), {"quot", "\""}, {"lt", "<"}, {"gt", ">"}, {"apos", "'"}}) {
    if (name == known) return character;
  }
  if (const auto latin = std::ranges::find(kLatin1From160, name); latin != kLatin1From160.end()) {
    return Utf8Of(160 + (latin - kLatin1From160.begin()));
  }
  if (!name.starts_with('#')) return "";
  const bool hex = name.starts_with("#x");
  std::uint32_t code = 0;
  std::from_chars(name.data() + (hex ? 2 : 1), name.data() + name.size(), code, hex ? 16 : 10);
  return code > 0 ? Utf8Of(code) : "";
}

}  // namespace

std::string WithoutEntities(std::string_view text) {
  constexpr std::size_t kLongestEntity = 10;
  std::string plain;
  while (!text.empty()) {
    const std::size_t end =
        text[0] == '&' ? text.substr(0, kLongestEntity).find(';') : std::string_view::npos;
    const std::string character =
        end == std::string_view::npos ? "" : CharacterOfEntity(text.substr(1, end - 1));
    character.empty() ? plain += text[0] : plain += character;
    text.remove_prefix(character.empty() ? 1 : end + 1);
  }
  return plain;
}

}  // namespace eulerank
