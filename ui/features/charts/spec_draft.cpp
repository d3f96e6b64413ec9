#include "ui/features/charts/spec_draft.h"

#include "core/document/fields/page.h"
#include "core/media/chart/data_files.h"
#include "core/media/chart/leaf_chart.h"
#include "core/support/errors.h"
#include "core/support/json.h"

#include <QRegularExpression>

namespace inlay::ui {
namespace {

constexpr auto draftName = "draft";

QString withoutName(const QString& message, const QString& name) {
    return message.startsWith(name + ": ") ? message.mid(name.size() + 2) : message;
}

} // namespace

QJsonValue heldSpec(const Node& leaf) {
    return leaf.raw(field::source).isObject() ? leaf.raw(field::source) : leaf.raw(field::chartSpec);
}

QString specText(const Node& leaf, const Document& document, MediaLibrary& media) {
    if (const QJsonValue held = heldSpec(leaf); held.isObject()) {
        return prettyJson(held.toObject(),
                          {"$schema", "name", "title", "description", "width", "height", "params",
                           "transform", "mark", "field", "type", "x", "y"},
                          {"config", "data", "datasets"});
    }
    QStringList guesses;
    return dataText(Sources(media.files, document).read(leaf.get(field::source)), {}, guesses);
}

void setSpec(Node& root, const QString& id, const QJsonValue& spec) {
    const Node* found = findNode(root, id);
    if (!found)
        return;
    const Node leaf = *found;
    forEachNode(root, [&](Node& node) {
        const bool isSibling = leaf.has(field::chartView) && node.has(field::chartView) &&
                               node.raw(field::source) == leaf.raw(field::source) &&
                               heldSpec(node) == heldSpec(leaf);
        if (node.id != id && !isSibling)
            return;
        if (!node.raw(field::source).isObject())
            node.setRaw(field::chartSpec, spec);
        else if (spec.isObject())
            node.setRaw(field::source, spec);
    });
}

CheckedDraft checkDraft(const QString& text, const QString& id, Size size, Document document,
                        MediaLibrary& media, const std::stop_token& stop) {
    CheckedDraft checked;
    QString name = draftName;
    try {
        const QJsonObject spec = parseJsonObject(text.toUtf8(), name);
        setSpec(document.root, id, spec);
        const Node& leaf = *findNode(document.root, id);
        Sources sources(media.files, document);
        name = wholeChartOf(leaf, sources).name;
        const auto drawn =
            loadChart(leaf, size, {media, sources, stop, document.page.get(field::background)});
        checked.spec = spec;
        for (const QString& warning : drawn->warnings)
            checked.remarks.push_back(locateRemark(withoutName(warning, name), text));
    } catch (const InputError& error) {
        checked.remarks.push_back(locateRemark(withoutName(error.message(), name), text));
    }
    return checked;
}

SpecRemark locateRemark(const QString& message, const QString& text) {
    static const QRegularExpression syntax(R"(^line (\d+), column \d+: (.*))");
    if (const QRegularExpressionMatch match = syntax.match(message); match.hasMatch())
        return {match.captured(1).toInt(), match.captured(2)};

    // Vega-Lite knows no lines, but it names what it could not use.
    static const QRegularExpression quoted(R"re("([^"]+)")re");
    QStringList clues;
    for (const QRegularExpressionMatch& match : quoted.globalMatch(message))
        clues << match.captured() << match.captured(1);
    for (const QString& part : message.split(": "))
        clues << quotedJson(part).sliced(1).chopped(1) << part;
    clues << '"' + message.section(' ', 0, 0) + '"';
    for (const QString& clue : clues) {
        if (const qsizetype at = clue.size() > 2 ? text.indexOf(clue) : -1; at >= 0)
            return {static_cast<int>(QStringView(text).left(at).count('\n')) + 1, message};
    }
    return {0, message};
}

} // namespace inlay::ui
