#include "core/media/marks/amount_format.h"

#include <QLocale>

#include <array>
#include <cmath>

namespace inlay {

QString AmountFormat::operator()(double amount) const {
    constexpr std::array<std::pair<double, const char*>, 3> scales{{{1e12, "tn"}, {1e9, "bn"}, {1e6, "M"}}};
    const QLocale english(QLocale::English);
    const double size = std::abs(amount);
    QString number = english.toString(size, 'g', 3);
    if (size >= 100 && size < 1e15)
        number = english.toString(size, 'f', 0);
    for (const auto& [scale, letters] : scales) {
        if (size >= scale * 0.9995 && size < scale * 999.5)
            number = english.toString(size / scale, 'g', 3) + QChar::Nbsp + letters;
    }
    const auto spaceBeside = [](const QString& unit) {
        return unit.size() > 1 ? QString(QChar::Nbsp) : QString();
    };
    return (amount < 0 ? "−" : "") + prefix + spaceBeside(prefix) + number + spaceBeside(suffix) + suffix;
}

} // namespace inlay
