#include "tests/support/prose.h"

#include "core/layout/dice.h"
#include <QStringList>

namespace inlay::test {

QString proseOf(int words, unsigned seed) {
    static const QStringList vocabulary = QString("a the of in and to with from every some river forest "
                                                  "beetle winter garden mountain ancient remarkable "
                                                  "carries follows gathers transforms beneath throughout "
                                                  "landscape population temperature conservation")
                                              .split(' ');
    Dice dice(seed);
    QStringList prose;
    for (int i = 1; i <= words; ++i)
        prose << vocabulary[dice.below(static_cast<int>(vocabulary.size()))] +
                     (i % 13 == 0 || i == words ? "." : "");
    return prose.join(' ');
}

} // namespace inlay::test
