#pragma once

#include "ui/session/queries.h"
#include "ui/shell/registry.h"

namespace inlay::ui {

/// One entry of the toolbar's switch. Its icon is "layout-" and the layout's name in documents.
inline ActionSpec layoutSwitchAction(const Session& session, Layout layout, const QString& text,
                                     const QString& tip, std::function<void()> run) {
    const QString name = field::layout.write(layout).toString();
    return {.id = "layout." + name,
            .text = text,
            .tip = tip,
            .icon = "layout-" + name,
            .shortcuts = {QString::number(static_cast<int>(layout) + 1)},
            .bar = Bar::Layouts,
            .run = std::move(run),
            .checked = [&session, layout] { return activeGroup(session).get(field::layout) == layout; }};
}

} // namespace inlay::ui
