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

// func sumRowsAVX2(sums *weekGains, table *int16, offsets []int32, limit int16) (within uint64)
TEXT ·sumRowsAVX2(SB), NOSPLIT, $0-56
	MOVQ  table+8(FP), SI
	MOVQ  offsets_base+16(FP), BX
	MOVQ  offsets_len+24(FP), CX
	VPXOR Y0, Y0, Y0
	VPXOR Y1, Y1, Y1
	VPXOR Y2, Y2, Y2
	VPXOR Y3, Y3, Y3
	JMP   next

row:
	MOVL   (BX)(CX*4), AX
	LEAQ   (SI)(AX*2), AX
	VPADDW (AX), Y0, Y0
	VPADDW 32(AX), Y1, Y1
	VPADDW 64(AX), Y2, Y2
	VPADDW 96(AX), Y3, Y3

next:
	DECQ CX
	JGE  row

	MOVQ    sums+0(FP), DI
	VMOVDQU Y0, (DI)
	VMOVDQU Y1, 32(DI)
	VMOVDQU Y2, 64(DI)
	VMOVDQU Y3, 96(DI)

	MOVWLZX      limit+40(FP), AX
	VMOVD        AX, X4
	VPBROADCASTW X4, Y4
	VPCMPGTW     Y4, Y0, Y0
	VPCMPGTW     Y4, Y1, Y1
	VPCMPGTW     Y4, Y2, Y2
	VPCMPGTW     Y4, Y3, Y3

	// Packing interleaves the two vectors' halves, and the permutation sorts them.
	VPACKSSWB Y1, Y0, Y0
	VPACKSSWB Y3, Y2, Y2
	VPERMQ    $0xd8, Y0, Y0
	VPERMQ    $0xd8, Y2, Y2
	VPMOVMSKB Y0, AX
	VPMOVMSKB Y2, DX
	SHLQ      $32, DX
	ORQ       DX, AX
	NOTQ      AX

	VZEROUPPER
	MOVQ AX, within+48(FP)
	RET
