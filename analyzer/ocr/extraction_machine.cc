// Finds every dictionary word that any mix of candidate characters spells.
#include "ocr/extraction_machine.h"

#include <numeric>
#include <utility>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace hanwa::ocr {

bool matches_portably(const KeyChunk& chunk, const CodeRows& rows, std::size_t position) {
  for (std::size_t lane = 0; lane < kLanes && chunk[lane] != 0; ++lane) {
    bool is_found = false;
    for (std::size_t row = 0; row < rows.row_count(); ++row)
      is_found |= rows.from(row, position)[lane] == chunk[lane];
    if (!is_found) return false;
  }
  return true;
}

bool matches(const KeyChunk& chunk, const CodeRows& rows, std::size_t position) {
#ifdef __SSE2__  // Every x86-64 has it.
  const auto load = [](const std::uint16_t* codes) {
    return _mm_loadu_si128(reinterpret_cast<const __m128i*>(codes));
  };
  const __m128i key = load(chunk.data());
  __m128i found = _mm_cmpeq_epi16(key, _mm_setzero_si128());
  for (std::size_t row = 0; row < rows.row_count(); ++row)
    found = _mm_or_si128(found, _mm_cmpeq_epi16(key, load(rows.from(row, position))));
  return _mm_movemask_epi8(found) == 0xFFFF;
#else
  return matches_portably(chunk, rows, position);
#endif
}

ExtractionMachine::ExtractionMachine(const WordFinder& finder)
    : first_key_by_code_(CodeRows::kNoCode + 2) {
  finder.for_each_key([&](std::span<const std::uint16_t> codes, std::span<const Entry> entries) {
    keys_.push_back({entries, static_cast<std::uint32_t>(chunks_.size()),
                     static_cast<std::uint32_t>(codes.size())});
    for (std::size_t i = 0; i < codes.size(); ++i) {
      if (i % kLanes == 0) chunks_.emplace_back();
      chunks_.back()[i % kLanes] = codes[i];
    }
    ++first_key_by_code_[codes[0] + 1U];
  });
  std::partial_sum(first_key_by_code_.begin(), first_key_by_code_.end(),
                   first_key_by_code_.begin());
  // In order, the keys that share a second character lie together, which the processor foresees.
  std::ranges::sort(keys_, {},
                    [&](const Key& key) -> const KeyChunk& { return chunks_[key.first_chunk]; });
  for (const Key& key : keys_) {
    second_codes_.push_back(chunks_[key.first_chunk][1]);
    third_codes_.push_back(chunks_[key.first_chunk][2]);
  }
}

bool ExtractionMachine::matches_key(const Key& key, const CodeRows& rows,
                                    std::size_t position) const {
  for (std::size_t done = 0; done < key.char_count; done += kLanes) {
    if (!matches(chunks_[key.first_chunk + done / kLanes], rows, position + done)) return false;
  }
  return position + key.char_count <= rows.size();
}

void ExtractionMachine::extract(const CodeRows& rows, const Visitor& visit) const {
  // For each code, whether it is a candidate one and two positions on. 0 ends a key.
  std::vector<std::array<bool, 2>> follows(CodeRows::kNoCode + 1);
  follows[0] = {true, true};
  for (std::uint32_t position = 0; position < rows.size(); ++position) {
    const auto mark_next = [&](bool value) {
      for (std::size_t row = 0; row < rows.row_count(); ++row) {
        follows[*rows.from(row, position + 1)][0] = value;
        follows[*rows.from(row, position + 2)][1] = value;
      }
    };
    mark_next(true);
    for (std::size_t row = 0; row < rows.row_count(); ++row) {
      const std::uint16_t code = *rows.from(row, position);
      for (std::uint32_t i = first_key_by_code_[code]; i < first_key_by_code_[code + 1U]; ++i) {
        if (!follows[second_codes_[i]][0] || !follows[third_codes_[i]][1] ||
            !matches_key(keys_[i], rows, position))
          continue;
        visit(position, {chunks_[keys_[i].first_chunk].data(), keys_[i].char_count},
              keys_[i].entries);
      }
    }
    mark_next(false);
  }
}

}  // namespace hanwa::ocr
