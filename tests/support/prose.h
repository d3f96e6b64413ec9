#pragma once

#include <QString>

namespace inlay::test {

/// That many words of made-up English, in sentences, the same for one seed.
QString proseOf(int words, unsigned seed = 1);

} // namespace inlay::test
