// Stores each regular verb once, as its stem (Hisamitsu and Nitta, COLING 1994).
#include "japanese/verb_stems.h"

#include <map>
#include <set>

#include "io/csv.h"
#include "japanese/ipadic_row.h"
#include "lexicon/draft.h"
#include "pack/connection_ids.h"
#include "segment/languages.h"
#include "text/script.h"
#include "text/utf8.h"

namespace hanwa::dicts {
namespace {

/// A form of a conjugation type, such as the し of 五段・サ行.
struct Ending {
  std::string text;
  std::string form_name;
  std::uint16_t id;  // IPADIC gives a form the same left and right id.

  // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 misreads a defaulted comparison.
  auto operator<=>(const Ending&) const = default;
};

/// The rows of one verb, by ending.
using Verb = std::map<Ending, const IpadicRow*>;

std::string stem_of(const IpadicRow& row) {
  return row.base.substr(0, char_boundary(row.base, row.base.size() - 1));
}

const IpadicRow* dictionary_form_of(const Verb& verb) {
  const auto found =
      std::ranges::find(verb, "基本形", [](const auto& form) { return form.first.form_name; });
  return found == verb.end() ? nullptr : found->second;
}

std::vector<Ending> endings_of(const Verb& verb) {
  std::vector<Ending> endings;
  for (const auto& [ending, row] : verb) endings.push_back(ending);
  return endings;
}

/// By conjugation type, then by base form and reading.
using Verbs = std::map<std::string, std::map<std::string, Verb>>;

Verbs verbs_in(const std::vector<IpadicRow>& rows) {
  Verbs verbs;
  for (const IpadicRow& row : rows) {
    const bool is_regular =
        row.conjugation_type.starts_with("五段") || row.conjugation_type == "一段";
    if (row.tag != "動詞,自立" || !is_regular || row.base.empty()) continue;
    const std::string stem = stem_of(row);
    if (stem.empty() || !row.row->surface.starts_with(stem)) continue;
    const Ending ending{row.row->surface.substr(stem.size()), row.conjugation_form,
                        row.row->left_id};
    // Homographs such as 開く (アク, ヒラク) are told apart by the start of their reading.
    const std::string reading = split_csv(row.words + ",*").at(1);
    const std::string key =
        row.base + reading.substr(0, reading.size() - std::min(reading.size(), ending.text.size()));
    verbs[row.conjugation_type][key].emplace(ending, &row);
  }
  return verbs;
}

class StemWriter {
 public:
  StemWriter(MecabDictionary& dictionary, VerbForms forms)
      : source_(dictionary),
        rows_(source_.words.begin(), source_.words.end()),
        result_(&dictionary),
        forms_(forms) {}

  void run() {
    const Verbs verbs = verbs_in(rows_);
    widen_matrix(verbs.size());
    result_->words.clear();
    std::uint16_t type_index = 0;
    for (const auto& [type, of_type] : verbs) add_type(of_type, type_index++);
    for (const IpadicRow& row : rows_) {
      if (!replaced_.contains(&row)) result_->words.push_back(*row.row);
    }
    std::ranges::stable_sort(result_->words, {}, &Row::surface);
  }

 private:
  static constexpr std::int16_t kForbidden = INT16_MAX;

  /// A form is joined to the particles and auxiliaries that follow it this readily.
  static constexpr int kAffixConnection = -1000;

  void widen_matrix(std::size_t more_ids) {
    Matrix& matrix = result_->matrix;
    matrix.right_id_count += more_ids;
    matrix.left_id_count += more_ids;
    matrix.costs.assign(matrix.right_id_count * matrix.left_id_count, kForbidden);
    for (std::size_t left = 0; left < source_.matrix.left_id_count; ++left) {
      for (std::size_t right = 0; right < source_.matrix.right_id_count; ++right)
        lower(right, left, source_.matrix.cost(right, left));
    }
  }

  void lower(std::size_t right_id, std::size_t left_id, int cost) {
    std::int16_t& cell = result_->matrix.costs[left_id * result_->matrix.right_id_count + right_id];
    cell = std::min(cell, to_cost(cost));
  }

  /// A verb is regular if it has just the endings and ids that most of its type have.
  void add_type(const std::map<std::string, Verb>& verbs, std::uint16_t type_index) {
    Poll<std::vector<Ending>> poll;
    for (const auto& [key, verb] : verbs) poll.vote(endings_of(verb));
    const std::vector<Ending> endings = poll.winner();
    const auto stem_id = static_cast<std::uint16_t>(source_.matrix.right_id_count + type_index);
    const auto ending_id = static_cast<std::uint16_t>(source_.matrix.left_id_count + type_index);

    std::map<Ending, std::vector<int>> extra_costs;
    const Verb* example = nullptr;
    for (const auto& [key, verb] : verbs) {
      const IpadicRow* plain = dictionary_form_of(verb);
      if (plain == nullptr || endings_of(verb) != endings || !has_even_costs(verb)) continue;
      example = &verb;
      const int cost = mean_cost_of(verb);
      result_->words.push_back(
          {stem_of(*plain), plain->row->left_id, stem_id, to_cost(cost), plain->row->features});
      for (const auto& [ending, row] : verb) {
        extra_costs[ending].push_back(row->row->cost - cost);
        replaced_.insert(row);
      }
    }
    if (example == nullptr) return;
    lower(stem_id, ending_id, 0);
    for (auto& [ending, costs] : extra_costs) {
      std::ranges::sort(costs);
      add_ending(ending, *example->at(ending), costs[costs.size() / 2], stem_id, ending_id);
    }
  }

  static int mean_cost_of(const Verb& verb) {
    int sum = 0;
    for (const auto& [ending, row] : verb) sum += row->row->cost;
    return sum / static_cast<int>(verb.size());
  }

  /// One cost must serve all forms. A frequent verb whose forms differ much keeps them.
  static bool has_even_costs(const Verb& verb) {
    constexpr int kMostSpread = 600;
    const int mean = mean_cost_of(verb);
    return std::ranges::all_of(verb, [&](const auto& form) {
      return std::abs(form.second->row->cost - mean) <= kMostSpread;
    });
  }

  void add_ending(const Ending& ending, const IpadicRow& example, int cost, std::uint16_t stem_id,
                  std::uint16_t ending_id) {
    if (ending.text.empty()) {  // 食べ is a form as it stands.
      for (std::size_t left = 0; left < source_.matrix.left_id_count; ++left)
        lower(stem_id, left, cost + source_.matrix.cost(ending.id, left));
      return;
    }
    const std::size_t char_count = to_utf32(ending.text).size();
    const bool never_stands_alone =
        ending.form_name.starts_with("未然") || ending.form_name == "連用タ接続";
    const bool becomes_affixes = forms_ == VerbForms::affixes && never_stands_alone;
    if (!becomes_affixes) {
      return result_->words.push_back(
          {ending.text, ending_id, ending.id, to_cost(cost), example.row->features, char_count});
    }
    for (const IpadicRow& next : rows_) {
      const int connection = source_.matrix.cost(ending.id, next.row->left_id);
      if (connection > kAffixConnection || !is_function_word(word_class_of(next.tag))) continue;
      result_->words.push_back({ending.text + next.row->surface, ending_id, next.row->right_id,
                                to_cost(cost + connection + next.row->cost), next.row->features,
                                char_count});
    }
  }

  const MecabDictionary source_;
  std::vector<IpadicRow> rows_;
  MecabDictionary* result_;
  VerbForms forms_;
  std::set<const IpadicRow*> replaced_;
};

}  // namespace

void store_verbs_as_stems(MecabDictionary& dictionary, VerbForms forms) {
  StemWriter(dictionary, forms).run();
}

}  // namespace hanwa::dicts
