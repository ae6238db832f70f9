// Morphemes as the `Token`s that users see.
#include "segment/tokens.h"

namespace hanwa {
namespace {

Token token_without_parts(Segmenter& segmenter, const Block& block, const Morpheme& morpheme) {
  const Morphology& morphology = segmenter.morphology(morpheme.language);
  const ByteRange bytes = segmenter.bytes_of(morpheme.begin, morpheme.end);
  return {.surface = std::string(block.bytes.substr(bytes.begin, bytes.end - bytes.begin)),
          .base = morphology.base_or_surface_of(segmenter.text(), morpheme),
          .pos = morphology.tag_name_of(morpheme),
          .reading = morphology.reading_of(segmenter.text(), morpheme),
          .start = block.byte_offset + bytes.begin,
          .end = block.byte_offset + bytes.end,
          .is_unknown = morpheme.origin == Origin::unknown};
}

}  // namespace

Token token_of(Segmenter& segmenter, const Block& block, const Morpheme& morpheme) {
  Token token = token_without_parts(segmenter, block, morpheme);
  std::vector<Morpheme> parts;
  segmenter.morphology(morpheme.language).add_parts(segmenter.text(), morpheme, parts);
  for (const Morpheme& part : parts)
    token.parts.push_back(token_without_parts(segmenter, block, part));
  return token;
}

std::vector<Token> tokens_of(Segmenter& segmenter, const Block& block) {
  std::vector<Token> tokens;
  segmenter.load(block.bytes);
  for (const Morpheme& morpheme : segmenter.analyze())
    tokens.push_back(token_of(segmenter, block, morpheme));
  return tokens;
}

}  // namespace hanwa
