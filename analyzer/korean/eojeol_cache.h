// Remembers the candidates of short eojeols.
#pragma once

#include <algorithm>
#include <bit>
#include <cstring>

#include "korean/candidates.h"
#include "lexicon/huge_pages.h"

namespace hanwa::korean {

/// Records lie end to end in order of arrival, so the frequent ones share a few pages. The cache
/// starts small, so that a query pays for no large table. When it can grow no more, it forgets its
/// later half: the frequent eojeols came early. It holds exactly what `BeamSearch` returned, so no
/// result depends on its state.
class EojeolCache {
 public:
  /// Up to 7 characters of 16 bits, and the eojeol's context. Longer ones seldom recur.
  using Key = std::array<std::uint64_t, 2>;
  static constexpr std::size_t kKeyChars = 8;

  /// That of an eojeol which is not to be remembered. No record has it, not even the empty one.
  static constexpr Key kNoKey = {1, 0};

  static constexpr std::size_t kMostSteps = kCandidateCount * (kKeyChars - 1);

  /// The steps that it does not need belong to the next record.
  struct Record {
    Key key;
    Candidates candidates;
    std::array<Step, kMostSteps> steps;
  };

  /// Where the index may have a key.
  struct Place {
    std::uint32_t bucket;
    std::uint32_t tag;  // More bits of its hash, which lie above a record's offset in a slot.
  };

  EojeolCache() { reset(kFirstBucketBits); }

  /// `kKeyChars` characters are read from `chars`, however short the eojeol is.
  static Key key_of(const char16_t* chars, const Span& eojeol) {
    static constexpr auto kMasks = [] {
      std::array<Key, kKeyChars> masks{};
      for (std::size_t length = 0; length < kKeyChars; ++length) {
        std::array<std::uint16_t, kKeyChars> lanes{};
        std::fill_n(lanes.begin(), length, UINT16_MAX);
        masks[length] = std::bit_cast<Key>(lanes);
      }
      return masks;
    }();
    const std::uint64_t length = eojeol.end - eojeol.begin;
    if (length >= kKeyChars) return kNoKey;
    Key key{};
    std::memcpy(key.data(), chars, sizeof(key));
    const std::uint64_t context =
        (length * kRightContextKinds + static_cast<std::uint64_t>(eojeol.right_context)) << 1 |
        static_cast<std::uint64_t>(eojeol.follows_space);
    constexpr int kLastLane = std::endian::native == std::endian::little ? 48 : 0;
    return {key[0] & kMasks[length][0], (key[1] & kMasks[length][1]) | context << kLastLane};
  }

  Place place_of(const Key& key) const {
    constexpr std::uint64_t kOdd = 0x9E3779B97F4A7C15;
    const std::uint64_t hash = (key[0] ^ std::rotl(key[1] * kOdd, 16)) * kOdd;
    return {static_cast<std::uint32_t>(hash >> (64 - bucket_bits_)),
            static_cast<std::uint32_t>(hash >> 32) << kOffsetBits};
  }

  void prefetch(Place place) const { __builtin_prefetch(&index_.get()[place.bucket]); }

  /// The only record that may be that of the key with `place`. Valid until the next `store`.
  const Record& record_at(Place place) const {
    const Bucket& bucket = index_.get()[place.bucket];
    const auto if_tagged = [&](std::uint32_t slot, std::uint32_t otherwise) {
      const auto is_tagged = static_cast<std::uint32_t>((slot ^ place.tag) < 1 << kOffsetBits);
      return otherwise ^ ((slot ^ place.tag ^ otherwise) & -is_tagged);
    };
    return record_from(if_tagged(bucket[0], if_tagged(bucket[1], 0)));
  }

  /// `kMostSteps` are read from `steps`, however few the candidates have.
  void store(const Key& key, const Candidates& candidates, const Step* steps) {
    if (key[1] == kNoKey[1]) return;
    if (end_ + sizeof(Record) / sizeof(Unit) > kUnitsPerBucket << bucket_bits_) make_room();
    auto& record = reinterpret_cast<Record&>(units_.get()[end_]);
    record.key = key;
    record.candidates = candidates;
    std::memcpy(record.steps.data(), steps, sizeof(record.steps));
    enter_next();
  }

 private:
  using Unit = std::uint64_t;
  using Bucket = std::array<std::uint32_t, 2>;  // The slots of its two latest records.
  static constexpr int kOffsetBits = 21;        // So the records take 16 MiB at most.
  static constexpr std::size_t kUnitsPerBucket = 8;
  static constexpr int kFirstBucketBits = 9;
  static constexpr int kMostBucketBits = 18;
  static_assert(kUnitsPerBucket << kMostBucketBits == 1 << kOffsetBits);

  const Record& record_from(std::uint32_t offset) const {
    return reinterpret_cast<const Record&>(units_.get()[offset]);
  }

  /// Puts the record at `end_` into the index, and moves past it.
  void enter_next() {
    const Record& record = record_from(end_);
    const Place place = place_of(record.key);
    Bucket& bucket = index_.get()[place.bucket];
    bucket = {place.tag | end_, bucket[0]};
    std::size_t byte_count = offsetof(Record, steps);
    for (const Candidate& candidate : record.candidates)
      byte_count += candidate.step_count * sizeof(Step);
    end_ += static_cast<std::uint32_t>((byte_count + sizeof(Unit) - 1) / sizeof(Unit));
  }

  void reset(int bucket_bits);
  void make_room();

  Allocation<Unit> units_;
  Allocation<Bucket> index_;
  std::uint32_t end_ = 0;
  int bucket_bits_ = 0;
};

}  // namespace hanwa::korean
