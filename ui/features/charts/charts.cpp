#include "ui/features/charts/charts.h"

#include "core/document/fields/leaf.h"
#include "core/import/multi_view.h"
#include "ui/features/charts/preview_tool.h"
#include "ui/features/charts/spec_pane.h"
#include "ui/session/queries.h"
#include "ui/shell/editor.h"

namespace inlay::ui {
namespace {

/// Null unless one chart is all of the selection.
const Node* selectedChart(const Session& session) {
    const Node* node = onlySelected(session);
    return node && isChart(*node) ? node : nullptr;
}

void replaceByViews(Document& document, const Node& leaf, Node grid) {
    Node* place = findNode(document.root, leaf.id);
    if (!place || *place != leaf)
        return;
    QSet<QString> taken = idsIn(document.root);
    taken.remove(leaf.id);
    assignIds(grid, taken);
    *place = std::move(grid);
}

void splitSelectedChart(Editor& editor) {
    Session& session = editor.session;
    const Node leaf = *selectedChart(session);
    const auto tell = session.noticer();
    editor.jobs.run([leaf, document = session.document(), media = session.media()](
                        const std::stop_token& stop) { return splitIntoViews(leaf, document, *media, stop); },
                    [&session, leaf, tell](const std::optional<ViewGrid>& grid) {
                        if (grid)
                            session.edit(QObject::tr("Split into Views"), [&](Document& document) {
                                replaceByViews(document, leaf, grid->group);
                            });
                        else
                            tell(QObject::tr("Only a chart that concatenates views can be split."));
                    },
                    tell);
}

void addPreviewMode(Editor& editor) {
    auto owned = std::make_unique<PreviewTool>(editor.canvas);
    PreviewTool& tool = *owned;
    editor.canvas.addTool(std::move(owned));
    editor.actions.add(Menu::View, {{.id = previewActionId,
                                     .text = QObject::tr("&Preview Charts"),
                                     .tip = QObject::tr("Try the charts' tooltips and linked selections"),
                                     .icon = "chart-preview",
                                     .shortcuts = {"F5"},
                                     .bar = Bar::Status,
                                     .run = [&tool] { tool.setOn(!tool.isOn()); },
                                     .checked = [&tool] { return tool.isOn(); }}});
    QObject::connect(&editor.session, &Session::loaded, &editor.canvas, [&tool, &editor] {
        tool.setOn(false);
        editor.actions.refresh();
    });
}

} // namespace

void addCharts(Editor& editor) {
    editor.sections.add(SectionRank::Parameters, {parameterSection()});
    editor.sections.add(SectionRank::Details, {chartSection()});
    addPreviewMode(editor);

    Session& session = editor.session;
    auto* pane = new SpecPane(session);
    editor.panes.add(PaneSide::Beside, pane, 0);
    const auto chartHas = [&session](const auto& field, bool wanted) {
        return [&session, field, wanted] {
            const Node* chart = selectedChart(session);
            return chart && chart->has(field) == wanted;
        };
    };
    const auto revert = [&session] {
        session.edit(QObject::tr("Revert to File"), [id = session.selection().front()](Document& document) {
            setSpec(document.root, id, QJsonValue::Undefined);
        });
    };
    editor.actions.add(Menu::Edit, {{.id = editSpecActionId,
                                     .text = QObject::tr("Edit Specification"),
                                     .tip = QObject::tr("Edit the chart's Vega-Lite, and watch it change"),
                                     .shortcuts = {"Ctrl+J"},
                                     .run = [&session, pane] { pane->edit(session.selection().front()); },
                                     .enabled = chartHas(field::source, true)},
                                    {.id = revertSpecActionId,
                                     .text = QObject::tr("Revert to File"),
                                     .tip = QObject::tr("Drop the edits to the chart's specification"),
                                     .run = revert,
                                     .enabled = chartHas(field::chartSpec, true)},
                                    {.id = "charts.split",
                                     .text = QObject::tr("Split Chart into Views"),
                                     .tip = QObject::tr("Make each view of a concatenated chart an element"),
                                     .run = [&editor] { splitSelectedChart(editor); },
                                     .enabled = chartHas(field::chartView, false)}});
}

} // namespace inlay::ui
