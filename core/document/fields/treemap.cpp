#include "core/document/fields/treemap.h"

#include <QJsonArray>

namespace inlay {

std::vector<Properties> LevelsField::read(const QJsonValue& json) {
    std::vector<Properties> levels;
    for (const auto& level : json.toArray())
        levels.emplace_back(level.toObject());
    return levels;
}

QJsonValue LevelsField::write(const Value& value) {
    QJsonArray levels;
    for (const Properties& level : value)
        levels << level.json();
    return levels;
}

QString LevelsField::expected(const QJsonValue& json) {
    const QJsonArray list = json.toArray();
    if (!json.isArray() ||
        !std::all_of(list.begin(), list.end(), [](const auto& each) { return each.isObject(); }))
        return "a list of objects";
    QString fault;
    for (const Properties& level : read(json)) {
        const auto check = [&](const auto& choice) {
            if (const QString wanted = choice.expected(level.raw(choice));
                level.has(choice) && !wanted.isEmpty())
                fault = QString("levels whose \"%1\" is %2").arg(choice.key, wanted);
        };
        std::apply([&](const auto&... choices) { (check(choices), ...); }, field::levelFields);
    }
    return fault;
}

std::vector<treemap::Tiling> tilingsOf(const Properties& group) {
    std::vector<treemap::Tiling> tilings;
    for (const Properties& level : group.get(field::levels)) {
        treemap::Tiling tiling = tilingOf(level.find(field::tiling).value_or(group.get(field::tiling)));
        const auto overrule = [&](auto& setting, const auto& choice) {
            setting = level.find(choice).value_or(setting);
            tiling.search = tiling.search && !level.has(choice);
        };
        overrule(tiling.score, field::levelScore);
        overrule(tiling.phrase, field::levelPhrase);
        overrule(tiling.recurse, field::levelRecurse);
        overrule(tiling.start, field::levelStart);
        overrule(tiling.order, field::levelOrder);
        tilings.push_back(tiling);
    }
    tilings.push_back(tilingOf(group.get(field::tiling)));
    return tilings;
}

} // namespace inlay
