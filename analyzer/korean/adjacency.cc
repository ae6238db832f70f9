// Gives an entry its forms and its conditions, by the rules in dicts/korean/rules/adjacency.txt.
#include "korean/adjacency.h"

#include "korean/hangul.h"
#include "korean/rule_file.h"
#include "text/utf8.h"

namespace hanwa::korean {
namespace {

constexpr TagSet kNouns = tags("NNG", "NNP");

/// The forms under the longest start of `surface` that `by_start` has.
template <class Map>
Forms forms_by_start(const Map& by_start, std::u32string_view surface, Forms otherwise) {
  for (; !surface.empty(); surface.remove_suffix(1)) {
    if (const auto found = by_start.find(surface); found != by_start.end()) return found->second;
  }
  return otherwise;
}

/// The forms of a word that needs no ending.
Forms forms_of_complete(std::u32string_view surface, TagId last_tag) {
  Forms forms = form::kComplete;
  const char32_t final = final_of(surface.back());
  if (!is_syllable(surface.back())) {
    forms |= form::kAnySound | form::kCompounding;  // How 3 or USB is said is not known.
  } else {
    forms |= final == 0 ? form::kVowel : final == U'ㄹ' ? form::kRieul : form::kConsonant;
    if (surface.size() > 1 || !contains(kNouns, last_tag)) forms |= form::kCompounding;
  }
  // Quoted speech puts an ending after an ending or a quotation mark: 간다-고, "안녕"-이라는.
  if (contains(kEndings | kSymbols, last_tag)) forms |= form::kPlain | form::kBeforeN | form::kOpen;
  return forms;
}

}  // namespace

Adjacency::Adjacency(std::string_view rule_text) {
  for (const Rule& rule : rules_named(rule_text, "after")) {
    const TagSet subjects = parse_tags(rule.subjects);
    for (TagId id = 0; id < kTagSlots; ++id) {
      if (contains(subjects, id)) left_tags_[id] |= parse_tags(rule.values);
    }
  }
  const auto read_starts = [&](std::string_view keyword, FormsByStart& by_start) {
    for (const Rule& rule : rules_named(rule_text, keyword)) {
      for (const std::string_view start : rule.subjects) {
        by_start[to_utf32(start)] = parse_forms(rule.values);
      }
    }
  };
  read_starts("ending", before_ending_);
  read_starts("particle", before_particle_);
}

Forms Adjacency::forms_before_ending(std::u32string_view ending) const {
  return forms_by_start(before_ending_, ending, form::kPlain);
}

Shape Adjacency::shape_of(std::u32string_view surface, TagId first_tag, TagId last_tag,
                          Forms stem_forms) const {
  Shape shape{};
  shape.first_tag = first_tag;
  shape.last_tag = last_tag;
  shape.tags = set_of(last_tag);
  shape.forms = contains(kInflecting, last_tag) ? stem_forms : forms_of_complete(surface, last_tag);
  shape.left_tags = left_tags_[first_tag] | kSymbols;
  shape.left_forms = form::kComplete;
  if (contains(kEndings, first_tag)) {
    shape.left_forms = forms_before_ending(surface);
  } else if (contains(kParticles, first_tag)) {
    shape.left_forms = forms_by_start(before_particle_, surface, form::kComplete);
  } else if (first_tag == tag("VCP") && without_final(surface[0]) != U'이') {
    shape.left_forms = form::kVowel;  // The copula drops out only after a vowel: 학교다.
  } else if (contains(kNouns, first_tag)) {
    // Nearly every syllable is some noun, so a chain of them would explain any unknown word.
    shape.left_forms = form::kCompounding;
    if (surface.size() == 1 && is_syllable(surface[0])) shape.left_tags &= ~kNouns;
  }
  return shape;
}

}  // namespace hanwa::korean
