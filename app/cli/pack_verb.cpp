#include "app/cli/verbs.h"

namespace inlay {

Verb packVerb() {
    Verb verb = exportVerb();
    verb.name = "pack";
    return verb;
}

} // namespace inlay
