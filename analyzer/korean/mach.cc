// MACH: analysis of each eojeol from right to left.
#include "korean/mach.h"

#include <algorithm>

namespace hanwa::korean {
namespace {

/// An analysis is dropped when it costs this much more than the best from the same offset.
constexpr int kBeam = 7000;

/// A strict analysis that adds more than this may owe itself to rare words, where a missing space
/// or an unknown name would explain the eojeol better.
constexpr int kDoubtfulCost = 3000;

}  // namespace

/// `loosest` is `spaced` at the end of an eojeol. Inside one, it says whether words that fail the
/// conditions may still be run together.
template <Joint loosest>
Mach::Choice Mach::best_successor(const Model& model, const Shape& shape,
                                  std::uint16_t right_id) const {
  Choice best{kImpossible, 0};
  for (const Survivor& right : survivors_) {
    Joint joint = loosest;
    if (loosest != Joint::spaced && adjoins(shape, right.left_tags, right.left_forms)) {
      joint = Joint::joined;
    } else if (loosest == Joint::joined || !may_end_eojeol(shape) ||
               !may_start_eojeol(right.left_forms)) {
      continue;
    }
    const int cost = right.cost + right.connection_costs[right_id] +
                     model.joint_cost(joint, shape.last_tag, right.first_tag);
    if (cost < best.cost) best = {cost, right.node};
  }
  return best;
}

inline void Mach::add_node(const Word& word, const Shape& shape, Choice successor) {
  if (successor.cost == kImpossible) return;
  Column& column = columns_[word.begin];
  const int cost = successor.cost + word.cost;
  if (cost - kBeam > column.best_cost) return;
  nodes_.push_back({word.entry, cost, word.cost, word.begin, word.end, successor.node,
                    column.latest_node, word.origin});
  column.latest_node = static_cast<std::uint32_t>(nodes_.size() - 1);
  // Only a word that can stand anywhere sets the bar, so that the beam never cuts off every path.
  if (may_start_eojeol(shape.left_forms)) column.best_cost = std::min(column.best_cost, cost);
}

template <Joint loosest>
void Mach::extend(const Scanner& scanner, Pass pass, std::uint32_t limit, std::uint32_t end) {
  const Model& model = scanner.model();
  TagSet wanted_tags = 0;
  Forms wanted_forms = 0;
  for (const Survivor& right : survivors_) {
    wanted_tags |= right.left_tags;
    wanted_forms |= right.left_forms;
  }
  scanner.for_each_entry(
      limit, end, Status::active, [&](std::uint32_t begin, const Entry& entry, const Shape& shape) {
        const bool may_join = loosest != Joint::spaced && adjoins(shape, wanted_tags, wanted_forms);
        if (!may_join && (loosest == Joint::joined || !may_end_eojeol(shape))) return;
        if (begin == limit && !may_start_eojeol(shape.left_forms)) return;
        add_node({begin, end, &entry, entry.cost, Origin::dictionary}, shape,
                 best_successor<loosest>(model, shape, lexicon_->right_id_of(entry)));
      });

  const Guess kind = Scanner::guess_for(scanner.text()[end - 1]);
  if (kind <= Guess::closed_noun && pass == Pass::strict) return;
  const Entry& entry = scanner.guess_entry(kind);
  const Shape& shape = scanner.shapes()[entry.shape];
  const Choice successor = best_successor<loosest>(model, shape, lexicon_->right_id_of(entry));
  scanner.for_each_guess(kind, limit, end, [&](std::uint32_t begin, int cost) {
    add_node({begin, end, &entry, cost, Origin::guess}, shape, successor);
  });
}

void Mach::gather_survivors(const Scanner& scanner, std::uint32_t char_offset) {
  survivors_.clear();
  const Column& column = columns_[char_offset];
  for (std::uint32_t index = column.latest_node; index != 0; index = nodes_[index].sibling) {
    const Node& node = nodes_[index];
    if (node.cost - kBeam > column.best_cost) continue;
    const Shape& shape = scanner.shapes()[node.entry->shape];
    const Survivor survivor{lexicon_->costs_before(node.entry->left_id),
                            shape.left_tags,
                            shape.left_forms,
                            node.cost,
                            index,
                            shape.first_tag};
    // Of two that look the same from the left, only the cheaper can win.
    const auto twin = std::ranges::find_if(survivors_, [&](const Survivor& other) {
      return other.connection_costs == survivor.connection_costs &&
             other.left_forms == survivor.left_forms && other.left_tags == survivor.left_tags &&
             other.first_tag == survivor.first_tag;
    });
    if (twin == survivors_.end()) {
      survivors_.push_back(survivor);
    } else if (survivor.cost <= twin->cost) {
      *twin = survivor;
    }
  }
}

template <Mach::Pass pass>
void Mach::run(const Scanner& scanner, std::uint32_t begin, std::uint32_t end) {
  constexpr Joint kInside = pass == Pass::strict ? Joint::joined : Joint::run_together;
  std::fill(columns_.begin() + begin, columns_.begin() + end, Column{0, kImpossible});
  survivors_ = context_;
  for (std::uint32_t at = end; at > begin; --at) {
    if (at != end) gather_survivors(scanner, at);
    if (survivors_.empty()) continue;
    if constexpr (pass == Pass::strict) {
      ++counts_.lookups;
      counts_.calls += at == end ? 1 : survivors_.size();
    }
    at == end ? extend<Joint::spaced>(scanner, pass, begin, at)
              : extend<kInside>(scanner, pass, begin, at);
  }
}

void Mach::analyze_eojeol(const Scanner& scanner, std::uint32_t begin, std::uint32_t end) {
  ++counts_.eojeols;
  const std::size_t node_count = nodes_.size();
  const int cost_so_far = std::ranges::min(context_, {}, &Survivor::cost).cost;
  run<Pass::strict>(scanner, begin, end);
  if (columns_[begin].best_cost > cost_so_far + kDoubtfulCost) {
    ++counts_.fallbacks;
    nodes_.resize(node_count);
    run<Pass::fallback>(scanner, begin, end);
  }
  gather_survivors(scanner, begin);
  if (survivors_.empty()) throw_inconsistent_dictionary();
  context_.swap(survivors_);
}

void Mach::search(const Scanner& scanner, std::vector<Word>& path) {
  const std::u32string_view text = scanner.text();
  nodes_.resize(1);  // Node 0 is the end of the text.
  columns_.resize(text.size());
  context_ = {{lexicon_->costs_before(0), 0, form::kComplete, 0, 0, tag("EDGE")}};

  for (auto end = static_cast<std::uint32_t>(text.size()); end > 0;) {
    std::uint32_t begin = end;
    while (begin > 0 && !is_space(text[begin - 1])) --begin;
    if (begin < end) analyze_eojeol(scanner, begin, end);
    end = begin < end ? begin : end - 1;
  }

  survivors_.swap(context_);
  path.clear();
  for (std::uint32_t i = best_successor<Joint::spaced>(scanner.model(), kEdgeShape, 0).node; i != 0;
       i = nodes_[i].next) {
    const Node& node = nodes_[i];
    path.push_back({node.begin, node.end, node.entry, node.word_cost, node.origin});
  }
}

}  // namespace hanwa::korean
