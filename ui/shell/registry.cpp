#include "ui/shell/registry.h"

#include "ui/theme/icons.h"
#include "ui/widgets/typing.h"

#include <QWidget>

namespace inlay::ui {

void ActionRegistry::add(Menu menu, std::vector<ActionSpec> specs) {
    ++runs_;
    for (ActionSpec& spec : specs) {
        auto* action = new QAction(spec.text, this);
        action->setObjectName(spec.id);
        action->setCheckable(spec.checked != nullptr);
        action->setIconVisibleInMenu(false);
        if (!spec.icon.isEmpty())
            action->setIcon(icon(spec.icon));

        QList<QKeySequence> keys;
        for (const QString& shortcut : std::as_const(spec.shortcuts))
            keys.append(QKeySequence(shortcut));
        action->setShortcuts(keys);
        action->setShortcutContext(spec.reach == Reach::Canvas ? Qt::WidgetShortcut : Qt::WindowShortcut);
        (spec.reach == Reach::Canvas ? canvas_ : window_).addAction(action);

        const QString tip = spec.tip.isEmpty() ? action->iconText().remove(QChar(u'…')) : spec.tip;
        action->setToolTip(
            keys.isEmpty() ? tip : tr("%1 (%2)").arg(tip, keys.front().toString(QKeySequence::NativeText)));

        connect(action, &QAction::triggered, this, [this, run = spec.run] {
            commitTyping();
            run();
            refresh();
        });
        entries_.push_back({std::move(spec), action, menu, runs_});
    }
}

QAction* ActionRegistry::find(const QString& id) const {
    const auto found = std::ranges::find(entries_, id, [](const Entry& entry) { return entry.spec.id; });
    return found == entries_.end() ? nullptr : found->action;
}

void ActionRegistry::setDocumentShown(bool shown) {
    documentShown_ = shown;
    refresh();
}

void ActionRegistry::refresh() {
    for (const Entry& entry : entries_) {
        const ActionSpec& spec = entry.spec;
        entry.action->setEnabled((documentShown_ || spec.reach == Reach::Always) &&
                                 (!spec.enabled || spec.enabled()));
        if (spec.checked)
            entry.action->setChecked(spec.checked());
    }
}

} // namespace inlay::ui
