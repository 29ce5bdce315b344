//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// func scanTalliesAVX2(row *tally, n int) (none, few uint64)
// It reads whole vectors of eight tallies, the last first.
TEXT ·scanTalliesAVX2(SB), NOSPLIT, $0-32
	MOVQ  row+0(FP), SI
	MOVQ  n+8(FP), CX
	DECQ  CX
	ANDQ  $-8, CX
	XORL  AX, AX
	XORL  BX, BX
	VPXOR Y0, Y0, Y0

vector:
	VMOVDQU   (SI)(CX*4), Y1
	VPSLLD    $(32-const_tallyBits), Y1, Y1
	VPSRLD    $(33-const_tallyBits), Y1, Y2
	VPCMPEQD  Y0, Y1, Y1
	VPCMPEQD  Y0, Y2, Y2
	VMOVMSKPS Y1, DX
	VMOVMSKPS Y2, DI
	SHLQ      $8, AX
	SHLQ      $8, BX
	ORQ       DX, AX
	ORQ       DI, BX
	SUBQ      $8, CX
	JGE       vector

	VZEROUPPER
	MOVQ AX, none+16(FP)
	MOVQ BX, few+24(FP)
	RET
