#include "app/cli/verbs.h"

namespace inlay {

Verb retargetVerb() {
    Verb verb = exportVerb();
    verb.name = "retarget";
    return verb;
}

} // namespace inlay
