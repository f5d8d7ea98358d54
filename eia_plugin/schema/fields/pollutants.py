"""The pollutants of water, and the fields that each one has."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from ...methods.water_quality import PH
from ..field import Field, Kind
from ..parsing.concentrations import ReadingField
from ..text import later, tr


@dataclass(frozen=True, eq=False)
class _OfPollutant(Field):
    pollutant: str = ""

    def title(self, say: Callable[[str], str] = tr) -> str:
        return f"{say(self.pollutant)}: {say(self.label)}"


@dataclass(frozen=True)
class Pollutant:
    #: At most 6 characters, so that its fields' names have at most 10.
    key: str
    label: str
    spellings: str = ""

    @property
    def unit(self) -> str:
        return "" if self.key == PH else "mg/L"

    @property
    def _most(self) -> float:
        return 14 if self.key == PH else 1e6

    def _field(
        self, prefix: str, label: str, unit: str, most: float = float("inf"), words: str = ""
    ) -> Field:
        """``words`` are the forms of its other names, each with ``{}`` for the pollutant's."""
        names = [self.key, *self.spellings.split()]
        forms = [prefix + "{}", *words.split()] if words else []
        spellings = [form.format(name) for form in forms for name in names][1:]
        return _OfPollutant(
            prefix + self.key,
            label,
            unit,
            spellings=" ".join(spellings),
            least=0,
            most=most,
            pollutant=self.label,
        )

    @cached_property
    def given(self) -> Field:
        return ReadingField(
            self.key, self.label, self.unit, Kind.TEXT, self.spellings, least=0, most=self._most
        )

    @cached_property
    def removal(self) -> Field:
        return self._field("r_", later("Removal rate"), "%", 100, "{}去除率 {}_removal")

    @cached_property
    def outlet(self) -> Field:
        words = "{}出水 出水{} {}出水浓度 {}_out"
        return self._field("out_", later("At the outlet"), self.unit, self._most, words)

    @cached_property
    def raw(self) -> Field:
        return self._field("raw_", later("Before treatment"), self.unit)

    @cached_property
    def treated(self) -> Field:
        return self._field("c_", later("As discharged"), self.unit)

    @cached_property
    def load(self) -> Field:
        return self._field("t_", later("Load discharged"), "t/a")

    @cached_property
    def index(self) -> Field:
        return self._field("s_", later("Standard index"), "")


#: Those of the catalogue and the standards.
USUAL = (
    Pollutant(PH, later("pH"), "ph值 酸碱度"),
    Pollutant("ss", later("SS"), "悬浮物 tss"),
    Pollutant("cod", later("COD"), "codcr cod_cr 化学需氧量"),
    Pollutant("bod5", later("BOD₅"), "bod bod_5 五日生化需氧量 生化需氧量"),
    Pollutant("nh3n", later("NH₃-N"), "nh3_n nh4_n nh4n 氨氮 ammonia"),
    Pollutant("oil", later("Petroleum"), "petroleum petrol 石油类"),
    Pollutant("fats", later("Fats and oils"), "fats_and_oils grease 动植物油 动植物油类"),
    Pollutant("las", later("LAS"), "阴离子表面活性剂"),
)
#: Known by name, so that a column of one is reported even when it has no limit.
FURTHER = (
    Pollutant("do", later("Dissolved oxygen"), "dissolved_oxygen 溶解氧"),
    Pollutant("codmn", later("Permanganate index"), "cod_mn 高锰酸盐指数"),
    Pollutant("tp", later("Total phosphorus"), "total_phosphorus 总磷"),
    Pollutant("tn", later("Total nitrogen"), "total_nitrogen 总氮"),
    Pollutant("phenol", later("Volatile phenols"), "挥发酚"),
    Pollutant("s2", later("Sulphide"), "sulphide sulfide 硫化物"),
    Pollutant("cu", later("Copper"), "copper 铜 总铜"),
    Pollutant("zn", later("Zinc"), "zinc 锌 总锌"),
    Pollutant("pb", later("Lead"), "lead 铅 总铅"),
    Pollutant("cd", later("Cadmium"), "cadmium 镉 总镉"),
    Pollutant("hg", later("Mercury"), "mercury 汞 总汞"),
    Pollutant("as", later("Arsenic"), "arsenic 砷 总砷"),
    Pollutant("cr6", later("Chromium VI"), "cr6+ 六价铬"),
)
KNOWN = (*USUAL, *FURTHER)
