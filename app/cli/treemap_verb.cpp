#include "app/cli/data_flags.h"
#include "app/cli/verbs.h"
#include "core/document/fields/treemap.h"

namespace inlay {
namespace {

/// From "tiling=strip,phrase=spiral".
Properties parseLevel(const Arguments& arguments, const QString& text) {
    const auto keys =
        std::apply([](const auto&... fields) { return QStringList{fields.key...}; }, field::levelFields);
    QJsonObject level;
    for (const QString& setting : text.split(',', Qt::SkipEmptyParts)) {
        const QString key = setting.section('=', 0, 0).trimmed();
        if (!keys.contains(key))
            throw arguments.badValue("level", "KEY=VALUE pairs, with the keys " + keys.join(", "));
        level[key] = setting.section('=', 1).trimmed();
    }
    return Properties(level);
}

Document treemapDocument(const Arguments& arguments, MediaLibrary& /*media*/) {
    Document document = graphicDocument(arguments, Layout::Treemap, arguments.onlyFile());
    Node& root = document.root;
    if (arguments.has("path"))
        root.set(field::path, arguments.text("path").split(',', Qt::SkipEmptyParts));
    arguments.apply("id", field::idColumn, root);
    arguments.apply("parent", field::parentColumn, root);
    arguments.apply("color-by", field::colorBy, root);
    arguments.apply("tiling", field::tiling, root);
    arguments.apply("padding", field::cellPadding, root);

    std::vector<Properties> levels;
    for (const QString& text : arguments.texts("level"))
        levels.push_back(parseLevel(arguments, text));
    if (const QString expected = LevelsField::expected(LevelsField::write(levels)); !expected.isEmpty())
        throw arguments.badValue("level", expected);
    if (!levels.empty())
        root.set(field::levels, levels);
    return document;
}

} // namespace

Verb treemapVerb() {
    const QList<QCommandLineOption> own{
        {"path", "The columns that name a row's groups and the row.", "COLUMN,..."},
        {"id", "The column of ids, where rows name their parents.", "COLUMN"},
        {"parent", "The column of parents' ids.", "COLUMN"},
        {"tiling", "The tiling, " + oneOf(field::tilingNames) + '.', "NAME"},
        {"level", "The tiling, score, phrase, recurse, start or order of the next level down. Repeatable.",
         "KEY=VALUE,..."},
        {"padding", "Between cells. With 0 there are no headers either.", "PX"},
        {"color-by", "A column of categories or numbers.", "COLUMN"}};
    return {"treemap", "TABLE|TREE.json", "Draw a table's rows as areas", own + graphicOptions(),
            treemapDocument};
}

} // namespace inlay
