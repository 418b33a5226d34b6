from typing import TypedDict

VERSION: str

class Request(TypedDict):
    curve: str
    field: str | None
    gens: str | None
    rank: int | None
    primes: str | None
    conditions: str | None
    tables: str | None
    allow: str | None
    method: str | None
    unconditional: bool
    assume_rank: bool
    prime: int | None
    factors: list[str]
    timeout: float

class Answer(TypedDict):
    report: str
    text: str
    html: str
    findings: str
    certificate: bytes | None

def prove(request: Request) -> Answer: ...
def rank(request: Request) -> Answer: ...
def audit(request: Request, claim: str) -> Answer: ...
def check(bytes: bytes, work: int, allow: str | None) -> Answer: ...
def show(bytes: bytes, work: int, format: str) -> str: ...
def run_ecint(line: list[str]) -> int: ...
def run_ecint_check(line: list[str]) -> int: ...
