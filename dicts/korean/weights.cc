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
int prior_cost(Joint joint, TagId left_tag, TagId right_tag) {
  constexpr int kMissingSpace = 1000;
  constexpr int kPieceOfName = 3000;
  if (joint == Joint::joined) return 0;
  // Nouns are run together where one has a single syllable: beside a name, it is likely part of it.
  const TagSet both = set_of(left_tag) | set_of(right_tag);
  if (joint == Joint::run_together && (both | tags("NNG")) == tags("NNG", "NNP"))
    return kPieceOfName;
  const int before_bound = contains(kParticles, right_tag)                                    ? 6000
                           : contains(kEndings | tags("VCP", "XSA", "XSN", "XSV"), right_tag) ? 3000
                                                                                              : 0;
  return before_bound + (joint == Joint::run_together ? kMissingSpace : 0);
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

/// The tags of one family give the same stems, so they share most weights.
std::string_view family_of(std::size_t tag_id) {
  constexpr auto kFamilies =
      std::to_array<std::pair<TagSet, std::string_view>>({{tags("NNG", "NNP"), "NN"},
                                                          {tags("VV", "VA", "VX"), "V"},
                                                          {tags("XSV", "XSA"), "XS"},
                                                          {tags("EC", "EF"), "E"},
                                                          {kParticles, "J"}});
  for (const auto& [family, name] : kFamilies) {
    if (contains(family, static_cast<TagId>(tag_id))) return name;
  }
  return kTagNames[tag_id];
}

/// Training sees the kinds of predicate merged, so it must not move one against another.
std::string_view kind_of(std::size_t tag_id) {
  return contains(kPredicates, static_cast<TagId>(tag_id)) ? family_of(tag_id) : kTagNames[tag_id];
}

}  // namespace

Weights::Weights(std::string_view rule_text) {
  for (const Rule& rule : rules_named(rule_text, "weight")) {
    const std::optional<int> weight =
        rule.values.size() == 1 ? parse_int(rule.values[0]) : std::nullopt;
    if (!weight) throw DictionaryError("weights.txt: no number for " + join(rule.subjects, " "));
    by_feature_[join(rule.subjects, " ")] = *weight;
  }
  constexpr TagId kCount = kTagNames.size();
  for (const Joint joint : {Joint::joined, Joint::run_together, Joint::spaced}) {
    for (TagId left = 0; left < kCount; ++left) {
      for (TagId right = 0; right < kCount; ++right)
        by_connection_.push_back(prior_cost(joint, left, right) + of_joint(joint, left, right));
    }
  }
}

int Weights::of(std::initializer_list<std::string_view> feature) const {
  const auto found = by_feature_.find(join(feature, " "));
  return found == by_feature_.end() ? 0 : found->second;
}

int Weights::of_joint(Joint joint, std::size_t left_tag, std::size_t right_tag) const {
  const std::string_view kind = joint == Joint::spaced ? "spaced" : "attached";
  return of({kind, family_of(left_tag), family_of(right_tag)}) +
         of({std::string(kind) + "-tags", kind_of(left_tag), kind_of(right_tag)});
}

int Weights::of_entry(const ShapedDraft& entry) const {
  const std::u32string& key = entry.draft.key;
  int sum = entry.shape.is_added != 0 ? generated_cost(entry) : 0;
  const DraftPiece* previous = nullptr;
  for (const DraftPiece& piece : entry.draft.pieces) {
    if (piece.role == Role::part) continue;
    const std::u32string surface =
        key.substr(piece.chars_before, key.size() - piece.chars_before - piece.chars_after);
    const std::u32string base = piece.base.empty() ? surface : to_utf32(piece.base);
    const std::string_view family = family_of(piece.tag);
    const std::string length = std::to_string(std::min(base.size(), kLongestLengthFeature));
    sum += of({"word", to_utf8(base), family}) + of({"length", length, family}) +
           of({"tag-length", length, kind_of(piece.tag)});
    if (contains(kPredicates, static_cast<TagId>(piece.tag)) && base != surface + U'다')
      sum += of({"inflected", std::to_string(std::min<std::size_t>(surface.size(), 3)), family});
    if (previous != nullptr) sum += of_joint(Joint::joined, previous->tag, piece.tag);
    previous = &piece;
  }
  return sum;
}

int Weights::of_connection(Joint joint, TagId left_tag, TagId right_tag) const {
  return by_connection_[(static_cast<std::size_t>(joint) * kTagNames.size() + left_tag) *
                            kTagNames.size() +
                        right_tag];
}

int Weights::of_unknown_noun(std::size_t char_count) const {
  const std::size_t length = std::min<std::size_t>(char_count, 3);
  // The search relies on each syllable after the third costing the same.
  return kUnknownNounCost + of({"unknown"}) + of({"unknown", std::to_string(length)}) +
         static_cast<int>(char_count - length) * to_stepped_cost(of({"unknown", "more"}));
}

}  // namespace hanwa::dicts
