// The layout of a B-tree's blocks, which the writer and the cursor share.
//
//   block:        u32 revision, u8 level, u16 free bytes (twice), u16 end of the directory,
//                 a u16 offset for each item; the items fill the block from its end
//   leaf item:    u16 flags and size - 3, u8 key size, key, u16 piece (unless the first), bytes
//   branch item:  u32 child, u8 key size, key, u16 piece
#pragma once

#include <cstddef>
#include <cstdint>

namespace hanwa::glass {

inline constexpr std::size_t kLeastBlockBytes = 2048;
inline constexpr std::size_t kMostBlockBytes = 65536;
inline constexpr std::size_t kMostLevels = 10;

inline constexpr std::size_t kLevelOffset = 4;
inline constexpr std::size_t kDirectoryEndOffset = 9;
inline constexpr std::size_t kDirectoryOffset = 11;
inline constexpr std::size_t kDirectoryEntryBytes = 2;

inline constexpr std::size_t kLeafHeaderBytes = 3;
inline constexpr std::size_t kBranchHeaderBytes = 5;
inline constexpr std::size_t kPieceNumberBytes = 2;

inline constexpr std::uint32_t kItemSizeMask = 0x1FFF;
inline constexpr std::uint32_t kFirstPiece = 0x2000;
inline constexpr std::uint32_t kLastPiece = 0x4000;
inline constexpr std::uint32_t kCompressed = 0x8000;

}  // namespace hanwa::glass
