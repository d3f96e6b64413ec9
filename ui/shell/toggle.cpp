#include "ui/shell/toggle.h"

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

} // namespace inlay::ui
