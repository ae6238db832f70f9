// The corrections to mecab-ko-dic's costs in weights.txt.
#include "korean/weights.h"

#include <hanwa/error.h>

#include "korean/connections.h"
#include "korean/rule_file.h"
#include "text/fields.h"
#include "text/utf8.h"

namespace hanwa::dicts {

using namespace korean;

namespace {

/// What the weights start from. mecab-ko charges the same for a space before a bound morpheme.
int prior_cost(Spacing spacing, TagId left_tag, TagId right_tag) {
  constexpr int kMissingSpace = 1000;
  constexpr int kPieceOfName = 3000;
  constexpr int kMisplacedBracket = 6000;
  const int before_bound = contains(kParticles, right_tag)                                    ? 6000
                           : contains(kEndings | tags("VCP", "XSA", "XSN", "XSV"), right_tag) ? 3000
                                                                                              : 0;
  // Only the spaces tell whether " opens or closes. What it opens starts as an eojeol does.
  if (spacing == Spacing::spaced && (left_tag == tag("SSO") || right_tag == tag("SSC")))
    return kMisplacedBracket + before_bound;
  if (spacing == Spacing::joined) return left_tag == tag("SSO") ? before_bound : 0;
  // Nouns are run together where one has a single syllable: beside a name, it is likely part of it.
  const TagSet both = set_of(left_tag) | set_of(right_tag);
  if (spacing == Spacing::run_together && (both | tags("NNG")) == tags("NNG", "NNP"))
    return kPieceOfName;
  return before_bound + (spacing == Spacing::run_together ? kMissingSpace : 0);
}

constexpr int kUnknownNounCost = 3000;
constexpr int kContractionCost = 3000;
constexpr int kChangedStemCost = 1000;
constexpr std::size_t kLongestLengthFeature = 4;

/// The dictionary lists nearly every frequent contraction, so one that had to be generated is rare.
int generated_cost(const ShapedDraft& entry) {
  if (contains(kEndings, entry.shape.first_tag)) return 0;
  const bool is_contracted =
      entry.draft.pieces.size() > 1 || (entry.shape.forms & ~form::kCombined) == 0;
  return is_contracted ? kContractionCost : kChangedStemCost;
}

/// Training sees the kinds of predicate merged, so it must not move one against another.
std::string_view kind_of(TagId tag) {
  return contains(kPredicates, tag) ? family_of(tag) : kTagNames[tag];
}

/// One morpheme of an entry.
struct Spelt {
  std::u32string surface;
  std::string base;
  TagId tag;
};

std::vector<Spelt> morphemes_of(const DraftEntry& entry) {
  std::vector<Spelt> morphemes;
  for (const DraftPiece& piece : entry.pieces) {
    if (piece.role == Role::part) continue;
    const std::u32string surface(piece.surface_in(entry.key));
    morphemes.push_back({surface, piece.base.empty() ? to_utf8(surface) : piece.base,
                         static_cast<TagId>(piece.tag)});
  }
  return morphemes;
}

}  // namespace

Weights::Weights(std::string_view rule_text) {
  for (const Rule& rule : rules_named(rule_text, "weight")) {
    const std::optional<int> weight =
        rule.values.size() == 1 ? parse_int(rule.values[0]) : std::nullopt;
    if (!weight) throw DictionaryError("weights.txt: no number for " + join(rule.subjects, " "));
    if (rule.subjects.size() == 3 && rule.subjects[0].ends_with("-words")) {
      word_connections_.set(rule.subjects[0] == "spaced-words", rule.subjects[1], rule.subjects[2],
                            *weight);
    } else {
      by_feature_[join(rule.subjects, " ")] = *weight;
    }
  }
  constexpr TagId kCount = kTagNames.size();
  for (const Spacing spacing : {Spacing::joined, Spacing::run_together, Spacing::spaced}) {
    for (TagId left = 0; left < kCount; ++left) {
      for (TagId right = 0; right < kCount; ++right)
        by_tags_.push_back(prior_cost(spacing, left, right) + of_tags(spacing, left, right));
    }
  }
}

int Weights::of(std::initializer_list<std::string_view> feature) const {
  const auto found = by_feature_.find(join(feature, " "));
  return found == by_feature_.end() ? 0 : found->second;
}

int Weights::of_tags(Spacing spacing, TagId left_tag, TagId right_tag) const {
  const std::string_view kind = spacing == Spacing::spaced ? "spaced" : "attached";
  return of({kind, family_of(left_tag), family_of(right_tag)}) +
         of({std::string(kind) + "-tags", kind_of(left_tag), kind_of(right_tag)});
}

int Weights::of_entry(const ShapedDraft& entry) const {
  int sum = entry.shape.is_added != 0 ? generated_cost(entry) : 0;
  std::optional<Neighbour> left;
  for (const auto& [surface, base, tag] : morphemes_of(entry.draft)) {
    const std::string_view family = family_of(tag);
    const std::string length =
        std::to_string(std::min(to_utf32(base).size(), kLongestLengthFeature));
    sum += of({"word", base, family}) + of({"length", length, family}) +
           of({"tag-length", length, kind_of(tag)});
    if (const std::string form = to_utf8(surface);
        contains(kPredicates, tag) && base != form + "다") {
      sum += of({"inflected", std::to_string(std::min<std::size_t>(surface.size(), 3)), family}) +
             of({"form", form, base, family});
    }
    if (left) sum += of_connection(Spacing::joined, *left, word_connections_.on_right(base, tag));
    left = word_connections_.on_left(base, tag);
  }
  return sum;
}

Neighbour Weights::start_of(const ShapedDraft& entry) const {
  return word_connections_.on_right(morphemes_of(entry.draft).front().base, entry.shape.first_tag);
}

Neighbour Weights::end_of(const ShapedDraft& entry) const {
  return word_connections_.on_left(morphemes_of(entry.draft).back().base, entry.shape.last_tag);
}

int Weights::of_connection(Spacing spacing, Neighbour left, Neighbour right) const {
  constexpr std::size_t kCount = kTagNames.size();
  return by_tags_[(static_cast<std::size_t>(spacing) * kCount + left.tag) * kCount + right.tag] +
         word_connections_.between(spacing == Spacing::spaced, left, right);
}

int Weights::of_unknown_noun(std::size_t char_count) const {
  const std::size_t length = std::min<std::size_t>(char_count, 3);
  // The search relies on each syllable after the third costing the same.
  return kUnknownNounCost + of({"unknown"}) + of({"unknown", std::to_string(length)}) +
         static_cast<int>(char_count - length) * to_stepped_cost(of({"unknown", "more"}));
}

int Weights::of_syllable(std::string_view place, char32_t syllable) const {
  return of({"syllable", place, to_utf8({&syllable, 1})});
}

}  // namespace hanwa::dicts
