// Morphemes as the `Token`s that users see.
#include "segment/tokens.h"

namespace hanwa {
namespace {

Token token_without_parts(Segmenter& segmenter, const AnalyzedBlock& block,
                          const Morpheme& morpheme) {
  const Morphology& morphology = segmenter.morphology(morpheme.language);
  const ByteRange bytes = block.bytes_of(morpheme.begin, morpheme.end);
  return {.surface = std::string(block.source.bytes.substr(bytes.begin, bytes.end - bytes.begin)),
          .base = morphology.base_or_surface_of(block.text(), morpheme),
          .pos = morphology.tag_name_of(morpheme),
          .reading = morphology.reading_of(block.text(), morpheme),
          .start = block.source.byte_offset + bytes.begin,
          .end = block.source.byte_offset + bytes.end,
          .is_unknown = morpheme.origin == Origin::unknown};
}

}  // namespace

Token token_of(Segmenter& segmenter, const AnalyzedBlock& block, const Morpheme& morpheme) {
  Token token = token_without_parts(segmenter, block, morpheme);
  std::vector<Morpheme> parts;
  segmenter.morphology(morpheme.language).add_parts(block.text(), morpheme, parts);
  for (const Morpheme& part : parts)
    token.parts.push_back(token_without_parts(segmenter, block, part));
  return token;
}

std::vector<Token> tokens_of(Segmenter& segmenter, const AnalyzedBlock& block) {
  std::vector<Token> tokens;
  tokens.reserve(block.morphemes.size());
  for (const Morpheme& morpheme : block.morphemes)
    tokens.push_back(token_of(segmenter, block, morpheme));
  return tokens;
}

}  // namespace hanwa
