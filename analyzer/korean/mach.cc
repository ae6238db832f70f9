// MACH: analysis of an eojeol from right to left.
//
// Whether an entry passes a test is close to a coin toss, so the loops here do not branch on it:
// they write every item, and advance only past those that pass.
#include "korean/mach.h"

#include <algorithm>
#include <utility>

namespace hanwa::korean {
namespace {

/// An analysis is dropped when it ranks this far behind the best from the same offset.
constexpr int kBeam = 5500;

/// A whole analysis that ranks this far behind the best is no candidate.
constexpr int kCandidateMargin = 5000;

/// A strict analysis that ranks worse than this may owe itself to rare words, where a missing space
/// or an unknown name would explain the eojeol better.
constexpr int kDoubtfulRank = 4000;

/// All ones or all zeros.
template <class T>
constexpr T mask_if(bool condition) {
  return T{0} - static_cast<T>(condition);
}

}  // namespace

Mach::Mach(const Lexicon& lexicon, const Scanner& scanner)
    : lexicon_(&lexicon),
      scanner_(&scanner),
      left_outlooks_(lexicon.dictionary().table<LeftOutlook>(Section::left_outlooks)),
      right_outlooks_(lexicon.dictionary().table<RightOutlook>(Section::right_outlooks)) {}

inline void Mach::reserve_nodes(std::size_t more) {
  if (node_count_ + more >= nodes_.size()) nodes_.resize(2 * (node_count_ + more));
}

template <Mach::Pass pass>
inline void Mach::look_up_words() {
  node_count_ = 1;
  for (std::uint32_t end = size_; end > 0; --end) {
    // Any complete word may end the eojeol, and in the fallback may come before a missing space.
    const Column right = columns_[end];
    const Forms ending_forms = end == size_ || pass == Pass::fallback ? form::kComplete : 0;
    if (right.wanted_forms == 0 && ending_forms == 0) continue;
    const auto add = [&](std::uint32_t text_begin, std::span<const Entry> entries) {
      reserve_nodes(entries.size());
      const std::uint32_t begin = text_begin - eojeol_.begin;
      std::uint32_t count = node_count_;
      TagSet wanted_tags = 0;
      Forms wanted_forms = 0;
      for (const Entry& entry : entries) {
        const Shape& shape = scanner_->shapes()[entry.shape];
        const Forms fitting =
            mask_if<Forms>(adjoins(shape, right.wanted_tags, right.wanted_forms)) |
            (shape.forms & ending_forms);
        const bool passes = (fitting & mask_if<Forms>(scanner_->is_in_use(shape))) != 0;
        Node& node = nodes_[count];
        node.entry = &entry;
        node.shape = &shape;
        node.begin = begin;
        node.end = end;
        count += static_cast<std::uint32_t>(passes);
        wanted_tags |= shape.left_tags & mask_if<TagSet>(passes);
        wanted_forms |= shape.left_forms & mask_if<Forms>(passes);
      }
      if constexpr (pass == Pass::strict)
        counts_.calls += static_cast<int>(count > node_count_ && begin > 0);
      node_count_ = count;
      columns_[begin].wanted_tags |= wanted_tags;
      columns_[begin].wanted_forms |= wanted_forms;
    };
    if constexpr (pass == Pass::strict) ++counts_.lookups;
    const std::uint32_t text_end = eojeol_.begin + end;
    scanner_->for_each_key(eojeol_.begin, text_end, Status::active, add);
    if (const char32_t c = scanner_->text()[text_end - 1]; !is_syllable(c)) {
      const Guess kind = Scanner::guess_for(c);
      scanner_->for_each_run(kind, eojeol_.begin, text_end, [&](std::uint32_t begin) {
        add(begin, {&scanner_->guess_entry(kind), 1});
      });
    }
  }
}

template <Mach::Pass pass>
inline void Mach::drop_dead_ends() {
  std::uint32_t first = node_count_;
  for (std::uint32_t i = node_count_ - 1; i > 0; --i) {
    const Node node = nodes_[i];
    const Shape& shape = *node.shape;
    const Column& left = columns_[node.begin];
    // An ending may start an eojeol, after a quotation, but never follows a missing space.
    const bool stands_alone = pass == Pass::fallback && node.begin > 0
                                  ? may_run_on_to(shape.left_forms)
                                  : (node.begin == 0) & may_start_eojeol(shape.left_forms);
    const bool passes = stands_alone | (((left.offered_tags & shape.left_tags) != 0) &
                                        ((left.offered_forms & shape.left_forms) != 0));
    nodes_[first - 1] = node;
    first -= static_cast<std::uint32_t>(passes);
    columns_[node.end].offered_tags |= shape.tags & mask_if<TagSet>(passes);
    columns_[node.end].offered_forms |= shape.forms & mask_if<Forms>(passes);
  }
  first_node_ = first;
}

template <Mach::Pass pass>
inline Mach::Link Mach::best_link(std::uint32_t end, const Entry& entry, const Shape& shape) const {
  const std::uint16_t right_id = lexicon_->right_id_of(entry);
  if (end == size_) {
    const RightOutlook& outlook = right_outlooks_[right_id];
    return {eojeol_.ends_sentence ? outlook.before_stop : outlook.before_word, 0};
  }
  const Model& model = scanner_->model();
  const bool may_run_on = pass == Pass::fallback && may_end_eojeol(shape);
  // With the cost above the index in one integer, a minimum picks both.
  std::int64_t best = std::int64_t{kImpossible} << 32;
  for (const Successor& right : std::span(successors_).first(successor_count_)) {
    const bool joins = adjoins(shape, right.left_tags, right.left_forms);
    const Joint joint = pass == Pass::strict ? Joint::joined : static_cast<Joint>(!joins);
    const std::int64_t cost = right.cost + right.connection_costs[right_id] +
                              model.joint_cost(joint, shape.last_tag, right.first_tag);
    const bool is_barred = !(joins | (may_run_on & may_run_on_to(right.left_forms)));
    best = std::min(best, (is_barred ? std::int64_t{kImpossible} : cost) << 32 | right.node);
  }
  return {static_cast<std::int32_t>(best >> 32), static_cast<std::uint32_t>(best)};
}

inline void Mach::enter(std::uint32_t index, int word_cost, Link link) {
  if (link.cost >= kImpossible) return;
  Node& node = nodes_[index];
  Column& column = columns_[node.begin];
  const LeftOutlook& outlook = left_outlooks_[node.entry->left_id];
  node.cost = link.cost + word_cost;
  node.rank = node.cost + (node.begin > 0          ? outlook.inside
                           : eojeol_.follows_space ? outlook.after_space
                                                   : outlook.after_symbol);
  node.next = link.next;
  node.sibling = std::exchange(column.latest_node, index);
  const bool sets_bar = node.begin == 0 || may_run_on_to(node.shape->left_forms);
  column.bar = std::min(column.bar, sets_bar ? node.rank : kImpossible);
}

/// Only the cheapest length is entered, as all look the same from the left.
inline void Mach::price_unknown_noun_at(std::uint32_t begin) {
  int best_total = kImpossible;
  std::uint32_t best_end = 0;
  scanner_->for_each_unknown_noun(
      eojeol_.begin + begin, eojeol_.end, [&](std::uint32_t text_end, int cost) {
        const int link_cost = columns_[text_end - eojeol_.begin].noun_link.cost;
        const int total = link_cost == kImpossible ? kImpossible : link_cost + cost;
        best_end = total < best_total ? text_end : best_end;
        best_total = std::min(best_total, total);
      });
  if (best_total == kImpossible) return;
  const Entry& entry = scanner_->guess_entry(Scanner::guess_for(scanner_->text()[best_end - 1]));
  const std::uint32_t end = best_end - eojeol_.begin;
  reserve_nodes(1);
  nodes_[node_count_] = {&entry, &scanner_->shapes()[entry.shape], begin, end};
  enter(node_count_++, best_total - columns_[end].noun_link.cost, columns_[end].noun_link);
}

inline void Mach::gather_successors(std::uint32_t offset) {
  const Column& column = columns_[offset];
  if (successors_.size() < node_count_) successors_.resize(node_count_);
  std::uint32_t count = 0;
  for (std::uint32_t i = column.latest_node; i != 0; i = nodes_[i].sibling) {
    const Node& node = nodes_[i];
    successors_[count] = {lexicon_->costs_before(node.entry->left_id),
                          node.shape->left_tags,
                          node.shape->left_forms,
                          node.cost,
                          i,
                          node.shape->first_tag};
    count += static_cast<std::uint32_t>(node.rank - kBeam <= column.bar);
  }
  successor_count_ = count;
}

template <Mach::Pass pass>
inline void Mach::price_words() {
  const std::uint32_t listed_end = node_count_;
  std::uint32_t i = first_node_;
  for (std::uint32_t end = size_; end > 0; --end) {
    if (end < size_) gather_successors(end);
    for (; i < listed_end && nodes_[i].end == end; ++i) {
      const Entry& entry = *nodes_[i].entry;
      enter(i, entry.cost, best_link<pass>(end, entry, *nodes_[i].shape));
    }
    if (const char32_t c = scanner_->text()[eojeol_.begin + end - 1];
        pass == Pass::fallback && is_syllable(c)) {
      const Entry& entry = scanner_->guess_entry(Scanner::guess_for(c));
      columns_[end].noun_link = best_link<pass>(end, entry, scanner_->shapes()[entry.shape]);
      price_unknown_noun_at(end - 1);
    }
  }
}

template <Mach::Pass pass>
void Mach::run() {
  columns_.assign(size_ + 1, {});
  look_up_words<pass>();
  if (pass == Pass::strict && columns_[0].wanted_forms == 0) return;
  drop_dead_ends<pass>();
  price_words<pass>();
}

void Mach::append_candidates(Candidates& candidates) {
  gather_successors(0);
  const std::span<Successor> heads = std::span(successors_).first(successor_count_);
  if (heads.empty()) throw_inconsistent_dictionary();
  std::ranges::sort(heads, {}, [&](const Successor& head) { return nodes_[head.node].rank; });
  const std::size_t first = candidates.analyses.size();
  int first_cost = 0;
  for (const Successor& head : heads) {
    const Node& node = nodes_[head.node];
    if (node.rank - kCandidateMargin > columns_[0].bar ||
        candidates.analyses.size() - first == kMostCandidates)
      break;
    const std::size_t step_count = candidates.steps.size();
    const Node* last = &node;
    for (std::uint32_t i = head.node; i != 0; i = last->next) {
      last = &nodes_[i];
      const std::uint32_t char_count = last->end - last->begin;
      candidates.steps.push_back(
          {static_cast<std::uint32_t>(last->entry - lexicon_->entries().all().data()),
           char_count <= UINT8_MAX ? char_count : 0});
    }
    const int cost = node.cost - best_link<Pass::strict>(size_, *last->entry, *last->shape).cost;
    if (&head == heads.data()) first_cost = cost;
    candidates.analyses.push_back(
        {to_cost(cost - first_cost), node.entry->left_id, last->entry->right_id, node.entry->shape,
         last->entry->shape, static_cast<std::uint16_t>(candidates.steps.size() - step_count)});
  }
}

void Mach::analyze(Span eojeol, Candidates& candidates) {
  eojeol_ = eojeol;
  size_ = eojeol.end - eojeol.begin;
  ++counts_.eojeols;
  ++counts_.calls;
  run<Pass::strict>();
  if (columns_[0].bar > kDoubtfulRank) {
    ++counts_.fallbacks;
    run<Pass::fallback>();
  }
  append_candidates(candidates);
}

}  // namespace hanwa::korean
