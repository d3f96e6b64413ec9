#include "ui/shell/toggle.h"

#include "ui/canvas/canvas.h"
#include <QSettings>

namespace inlay::ui {

ActionSpec rememberedToggle(ActionSpec spec, bool atFirst, const std::function<void(bool)>& apply) {
    const QString key = "switches/" + spec.id;
    const auto on = std::make_shared<bool>(QSettings().value(key, atFirst).toBool());
    if (apply)
        apply(*on);
    spec.checked = [on] { return *on; };
    spec.run = [on, key, apply] {
        *on = !*on;
        QSettings().setValue(key, *on);
        if (apply)
            apply(*on);
    };
    return spec;
}

ActionSpec modeToggle(ActionSpec spec, Canvas& canvas, const QString& mode) {
    spec.checked = [&canvas, mode] { return canvas.mode() == mode; };
    spec.run = [&canvas, mode] {
        canvas.setMode(canvas.mode() == mode ? QString() : mode);
        canvas.setFocus();
    };
    return spec;
}

} // namespace inlay::ui
