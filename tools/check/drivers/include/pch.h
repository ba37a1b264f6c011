// Visual Studio's projects start each file with this. It is used only if theirs is not there.

#include "bits/stdc++.h"
