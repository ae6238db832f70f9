// The search's steps on a bundle, in AVX2.
#pragma once

#include "japanese/bits.h"
#include "japanese/lanes.h"

#ifdef __x86_64__

#include <immintrin.h>

namespace hanwa::japanese {

/// `PortableSteps` says what each does.
class Avx2Steps {
 public:
  [[gnu::target("avx2")]] static void price(std::span<const Node> before, const Bundle& bundle,
                                            NodeLanes& nodes) {
    // Four nodes are read with no branch on their number; a repeated one changes no minimum.
    const std::size_t last = before.size() - 1;
    __m256i least = _mm256_min_epi32(
        _mm256_min_epi32(via(before[0], bundle), via(before[last], bundle)),
        _mm256_min_epi32(via(before[last / 2], bundle), via(before[last - last / 2], bundle)));
    if (before.size() > 4) {
      for (const Node& node : before) least = _mm256_min_epi32(least, via(node, bundle));
    }
    store(_mm256_add_epi32(least, load(&bundle.words.costs)), &nodes.costs);
    store(load(&bundle.words.labels), &nodes.labels);
  }

  [[gnu::target("avx2")]] static void copy(const NodeLanes& nodes, std::uint32_t label,
                                           NodeLanes& to) {
    store(load(&nodes.costs), &to.costs);
    store(labels_of(nodes, label), &to.labels);
  }

  [[gnu::target("avx2")]] static void merge(const NodeLanes& nodes, std::uint32_t label,
                                            NodeLanes& to) {
    const __m256i stays = _mm256_cmpgt_epi32(load(&nodes.costs), load(&to.costs));
    store(_mm256_min_epi32(load(&nodes.costs), load(&to.costs)), &to.costs);
    store(_mm256_blendv_epi8(labels_of(nodes, label), load(&to.labels), stays), &to.labels);
  }

  [[gnu::target("avx2")]] static Node* prune(const NodeLanes& nodes, const Bundle& bundle,
                                             Cheapest& cheapest, Node* out) {
    const __m256i costs = load(&nodes.costs);
    __m256i least = _mm256_min_epi32(costs, _mm256_permute2x128_si256(costs, costs, 1));
    least = _mm256_min_epi32(least, _mm256_shuffle_epi32(least, 0b01001110));
    least = _mm256_min_epi32(least, _mm256_shuffle_epi32(least, 0b10110001));
    const int lane = __builtin_ctz(bits_of(_mm256_cmpeq_epi32(least, costs)));
    cheapest.consider({nodes.labels[lane], _mm256_cvtsi256_si32(least)});

    const Node leader = cheapest.node();
    const __m256i limits =
        _mm256_add_epi32(_mm256_set1_epi32(leader.cost),
                         _mm256_cvtepu16_epi32(load_half(&bundle.advantages_over(leader))));
    for_each_bit(bits_of(_mm256_cmpgt_epi32(costs, limits)) ^ 0xFF, [&](std::uint32_t kept) {
      *out++ = {nodes.labels[kept], nodes.costs[kept]};
    });
    return out;
  }

 private:
  [[gnu::target("avx2")]] static __m256i load(const void* from) {
    return _mm256_load_si256(static_cast<const __m256i*>(from));
  }
  static __m128i load_half(const void* from) {
    return _mm_load_si128(static_cast<const __m128i*>(from));
  }
  [[gnu::target("avx2")]] static void store(__m256i lanes, void* to) {
    _mm256_store_si256(static_cast<__m256i*>(to), lanes);
  }
  [[gnu::target("avx2")]] static unsigned bits_of(__m256i flags) {
    return static_cast<unsigned>(_mm256_movemask_ps(_mm256_castsi256_ps(flags)));
  }

  [[gnu::target("avx2")]] static __m256i labels_of(const NodeLanes& nodes, std::uint32_t label) {
    return _mm256_or_si256(load(&nodes.labels), _mm256_set1_epi32(static_cast<int>(label)));
  }

  [[gnu::target("avx2")]] static __m256i via(const Node& node, const Bundle& bundle) {
    return _mm256_add_epi32(_mm256_set1_epi32(node.cost),
                            _mm256_cvtepi16_epi32(load_half(&bundle.connections[node.right_id()])));
  }
};

}  // namespace hanwa::japanese

#endif
