"""Shows that docs/refined-model.md is enough to implement from: this follows that page alone, and must match the jar."""
import csv
import json
import math
import random
import re
import subprocess
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[4]
COLUMNS = ["re", "mach", "gamma", "omega", "tw_t0", "sigma_t", "sigma_n", "continuum", "theta_deg"]


def printed_coefficients():
    page = (ROOT / "docs/refined-model.md").read_text().split("## Coefficients")[1].split("## Accuracy")[0]
    return {f"{prefix}.{entry.split()[0]}": float(entry.split()[1])
            for prefix, entries in re.findall(r"^\| `(\w+)` \| (.+) \|$", page, re.M) for entry in entries.split(", ")}


def rise(x, a):
    return x / (x + a)


def pitot(mach, g):
    """(A 10) of the paper."""
    m2 = mach * mach
    if mach == 0:
        return 1
    if mach <= 1:
        return 2 / (g * m2) * ((1 + (g - 1) / 2 * m2) ** (g / (g - 1)) - 1)
    shock = 2 * g * m2 - (g - 1)
    return 2 / (g * m2) * (shock / (g + 1) * ((g + 1) ** 2 * m2 / (2 * shock)) ** (g / (g - 1)) - 1)


def free_molecular(s, theta, wall, st, sn):
    """(A 22) and (A 23) of the paper."""
    xi, root_pi, emitted = s * math.cos(theta), math.sqrt(math.pi), sn / 2 * math.sqrt(wall)
    gauss, tail = math.exp(-xi * xi), math.erfc(-xi)
    return (st * math.sin(theta) / s * (gauss / root_pi + xi * tail),
            (((2 - sn) / root_pi * xi + emitted) * gauss + ((2 - sn) * (xi * xi + 0.5) + emitted * xi * root_pi) * tail - 1) / s ** 2)


def loads(k, Re, M, gamma, omega, tw, st, sn, continuum, theta_deg):
    theta = math.radians(theta_deg)
    h = math.sin(theta / 2) ** 2
    t = 1 + (gamma - 1) * M * M / 2
    R0 = Re / t ** omega
    K = 0 if continuum else M / Re * math.sqrt(gamma * math.pi / 2) * t ** (omega - 0.5)
    R = R0 * (1 + k["switch.floor"] * K)
    powers = dict(compressible=2, transonic=k["switch.transonicPower"], supersonic=4, hypersonic=2)
    measures = ({name: rise(R, k["switch." + name]) for name in ("inertia", "wake", "layer")}
                | {name: rise(M ** n, k["switch." + name] ** n) for name, n in powers.items()}
                | dict(gas=3 * (1 - 1.4 / gamma), wall=(tw - 1) / (tw + 1), slip=rise(K, k["switch.slip"]) * rise(M * M, 0.09),
                       sparse=rise(K, k["switch.sparse"]), smooth=1 - st, elastic=1 - sn, constant=1))
    inertia = measures["inertia"]

    def E(trait):
        return math.exp(sum(value * math.prod(measures[word] for word in name.split(".")[1:])
                            for name, value in k.items() if name.startswith(trait + ".")))

    def L(trait):
        return rise(E(trait), 1)

    U = rise(Re ** 4, 450 ** 4) / (1 + (M / k["unsteady.mach"]) ** 8)
    Su = 0.25 * math.exp(k["unsteady.base"] + k["unsteady.early"] * rise(1000 ** 2, Re ** 2)
                         + k["unsteady.compressible"] * rise(M ** 4, 1)
                         + k["unsteady.shedding"] * rise(Re ** 1.5, k["unsteady.sheddingReynolds"] ** 1.5))

    def mix(steady, unsteady):
        return (1 - U) * steady + U * unsteady

    A = 6 / R0 * math.sqrt(1 + 1.29 * R0) * mix(E("slope"), 1)
    z = mix(1.3 * rise(R, 2) * L("onset") + 0.75 * rise(rise(R ** 0.5, 30) * E("advance"), 0.5),
            0.85 * rise(R, 2) + 1.68 * rise(R ** 0.5, 30))
    b, c = mix(6 * inertia * L("fall"), 0.2), mix(12 * inertia * L("tail"), 3.5)
    w, j = mix(2 + 18 * L("cliff"), 4.3), mix(12 * inertia * L("jet"), 0)

    def G(at):
        x = w * (1 - z * at) - 1
        return x / math.hypot(1, x) + math.sqrt(0.5) + 0.35 * rise(K * K, 0.02 ** 2)

    cf = A * math.sin(theta) * G(h) / G(0) * (1 + j * h ** 8) / (1 + b * h + c * h * h) ** 2

    V = 2 / (gamma * M * M) if M else math.inf
    N = pitot(M, gamma) + 6 / R * E("nose")
    S = mix((6 / R * E("suction") + inertia * E("base")) / (1 + 1 / V), Su)
    B = 0.1 * measures["hypersonic"] * L("lee") - S / math.hypot(1, S / V)
    d = 6.5 * mix(inertia * L("dip"), 1 / (1 + 4.8 * Su * Su))
    e, f = mix(8 * inertia * L("drop"), 1), mix(5 * inertia * L("flat"), 3.8 * rise(Re, 400))
    P = (N - B) * (1 - h) * (1 - d * h) / (1 + e * h + (f * h) ** 4)
    cp = B + (P if P >= 0 else P / math.hypot(1, P / (B + V)))
    if K == 0:
        return cf, cp

    s = M * math.sqrt(gamma / 2)
    free_cf, free_cp = free_molecular(s, theta, tw * t, st, sn)
    relieved, F, X = A * E("relief"), st * (2 + 1 / (s * math.sqrt(math.pi))), K * E("freeShear")
    Y = K * E("freePressure") * rise(K, k["switch.bridge"]) * rise(K, 0.01)
    return cf * rise(F, (2 - st) * relieved) / (1 + X) + free_cf * rise(relieved, F) * rise(X, 1), (cp + Y * free_cp) / (1 + Y)


def random_flow(draw):
    return [10 ** draw.uniform(-2, 5), 0 if draw.random() < 0.1 else 10 ** draw.uniform(-1.3, 1.3), draw.uniform(1.1, 1.67),
            draw.uniform(0.5, 1), 10 ** draw.uniform(-1.3, 0.5), draw.random(), draw.random(), draw.random() < 0.3, draw.uniform(0, 180)]


def main(folder):
    k, draw = printed_coefficients(), random.Random(1)
    flows = [random_flow(draw) for _ in range(3000)]
    (folder / "printed.json").write_text(json.dumps(dict(format="sphereload-coefficients 1", form="refined", values=k)))
    (folder / "flows.csv").write_text("".join(",".join(map(str, row)) + "\n" for row in [COLUMNS, *flows]))
    table = subprocess.run([ROOT / "sphereload", "batch", folder / "flows.csv", "--model", folder / "printed.json"],
                           stdout=subprocess.PIPE, text=True, check=True).stdout
    for flow, row in zip(flows, csv.DictReader(table.splitlines()), strict=True):
        for name, expected in zip(("cf", "cp"), loads(k, *flow)):
            assert math.isclose(float(row[name]), expected, rel_tol=1e-9, abs_tol=1e-11), (name, expected, row)
    print(f"the refined model follows its page at {len(flows)} flows")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
