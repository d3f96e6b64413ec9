#include "app/cli/arguments.h"

#include "core/support/errors.h"
#include "core/support/limits.h"

#include <cmath>

namespace inlay {

QString Arguments::onlyFile() const {
    const QStringList all = files();
    if (all.size() != 1)
        throw UsageError(all.isEmpty() ? QString("name a file") : "name one file, not " + all.join(", "));
    return all.front();
}

Vec2 Arguments::pair(const QString& flag, const QString& text, QChar separator) const {
    const QJsonValue first = asJson(text.section(separator, 0, 0), true);
    const QJsonValue second = asJson(text.section(separator, 1), true);
    if (!first.isDouble() || !second.isDouble())
        throw badValue(flag, QString("two numbers with \"%1\" between them").arg(separator));
    return {first.toDouble(), second.toDouble()};
}

std::optional<Size> Arguments::size(const QString& flag) const {
    if (!has(flag))
        return std::nullopt;
    const Vec2 sides = pair(flag, text(flag).toLower(), 'x');
    if (std::min(sides.x, sides.y) < 1)
        throw badValue(flag, "a width and a height of at least 1, such as 1200x800");
    if (std::max(sides.x, sides.y) > limits::pageSide)
        throw InputError(
            "--" + flag,
            QString("%1 is past the limit of %2 px a side").arg(text(flag)).arg(limits::pageSide));
    return Size{sides.x, sides.y};
}

UsageError Arguments::badValue(const QString& flag, const QString& expected) const {
    return UsageError(QString("--%1 must be %2, not \"%3\"").arg(flag, expected, text(flag)));
}

QJsonValue Arguments::asJson(const QString& text, bool asNumber) {
    bool isNumber = false;
    const double number = text.toDouble(&isNumber);
    return asNumber && isNumber && std::isfinite(number) ? QJsonValue(number) : QJsonValue(text);
}

} // namespace inlay
